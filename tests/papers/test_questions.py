"""Question files, what a candidate is shown, and marking."""

import json
from itertools import permutations

import pytest

from game.base.errors import InputError
from game.base.paths import bundled
from game.content.catalogue import Catalogue
from game.content.questions import (
    QuestionBank,
    QuestionKind,
    form_answer,
    letters_answer,
    mark,
    model_answer,
    present,
    question_from_json,
    question_to_json,
    read_questions,
    unreadable,
)
from game.rules.registry import Registry

SHIPPED = [question for path in sorted(bundled("levels").glob("questions/*/*")) for question in read_questions(path)]
FILE = """ruleset: cantieri
questions:
  - id: mia
    topic: prova
    band: 1
    source: IPC 13/2
    text: {it: Qual è?, en: Which?}
    why: Perché sì
"""
CHOICE = "kind: choice\nright: Più alta\nwrong: [b, c, d]"
NUMBER = "kind: number\nanswer: 1200\ntolerance: 0,5\nunit: m"
ORDERING = "kind: ordering\nsteps: [a, [b, c], d]"
FORM = """kind: form
pattern: TRENO {n} ORE {t} A {p} BINARIO {b}
slots:
  b: {right: DISPARI, wrong: PARI}
  n: {kind: number, right: 2416}
  t: {kind: time, right: 8.05}
  p: {right: [Sant’Elmo, S. Elmo]}"""


def text_of(fields):
    return FILE + "".join(f"    {line}\n" for line in fields.split("\n"))


@pytest.fixture
def ask(tmp_path):
    def question(fields, change=str.encode):
        (tmp_path / "mie.yaml").write_bytes(change(text_of(fields)))
        return read_questions(tmp_path / "mie.yaml")[0]

    return question


def letters(question, seed, texts):
    shown = {str(option.text): option.letter for option in present(question, seed).options}
    return letters_answer(shown[text] for text in texts)


@pytest.mark.parametrize("question", SHIPPED, ids=lambda question: question.id)
def test_a_shipped_question_can_be_frozen_answered_and_failed(question):
    assert question_from_json(json.loads(json.dumps(question_to_json(question)))) == question
    assert question.text.it != question.text.en and question.why.it != question.why.en
    for seed in range(10):
        answer, shown = model_answer(question, seed), present(question, seed)
        assert unreadable(shown, answer) is None
        assert mark(question, seed, answer).score == 100
        lazy = letters_answer(option.letter for option in shown.options)
        assert not any(mark(question, seed, wrong).right for wrong in ("", lazy, f"1{answer}"))


@pytest.mark.parametrize("ruleset", ["circolazione", "banalizzate", "cantieri"])
def test_a_shipped_bank_has_every_kind_and_band(ruleset):
    questions = QuestionBank(Catalogue(Registry())).questions(ruleset)
    assert {question.kind for question in questions} == set(QuestionKind)
    assert {question.band for question in questions} == {1, 2, 3}


def test_picking_the_longest_option_does_not_pass():
    single = [q for q in SHIPPED if q.kind is QuestionKind.CHOICE and len(q.right) == 1]
    for language in ("it", "en"):
        longest = [q for q in single if max(q.options, key=lambda option: len(getattr(option, language))) in q.right]
        assert len(longest) < len(single) / 2


@pytest.mark.parametrize(
    ("name", "decision", "inputs"),
    [
        ("distanza-di-sicurezza", "safety-distance", {"speed": "135", "warning": "8", "clearing": "12"}),
        ("tempo-minimo", "safety-distance", {"speed": "90", "warning": "2", "clearing": "4"}),
        ("binario-attiguo", "safety-distance", {"speed": "144", "method": "adjacent"}),
        ("distanza-dalla-rotaia", "clearance", {"speed": "160"}),
        ("tabella-senso-illegale", "work-boards", {"direction": "illegal", "speed_a": "120", "speed_other": "130"}),
    ],
)
def test_a_distance_agrees_with_the_graders_decision(name, decision, inputs):
    question = next(question for question in SHIPPED if question.id == f"cantieri/{name}")
    assert mark(question, 1, str(Registry().decisions[decision].ask(inputs).values["metres"])).right


def test_the_lettering_of_a_seed_never_changes(ask):
    assert [str(option.text) for option in present(ask(CHOICE), 7).options] == ["Più alta", "c", "d", "b"]


def test_the_right_option_takes_every_place(ask):
    question = ask(CHOICE)
    assert {model_answer(question, seed) for seed in range(40)} == set("ABCD")


@pytest.mark.parametrize(("fields", "secret"), [(NUMBER, "1200"), (FORM, "2416"), (FORM, "Elmo"), (CHOICE, "Perché")])
def test_a_presentation_holds_no_key(ask, fields, secret):
    assert secret not in repr(present(ask(fields), 1))


def test_several_right_options_are_all_needed(ask):
    question = ask("kind: choice\nright: [a, b]\nwrong: [c]")
    marks = {texts: mark(question, 3, letters(question, 3, texts).lower()).right for texts in ("a", "ba", "ac", "abc")}
    assert marks == {"a": False, "ba": True, "ac": False, "abc": False}


def test_only_the_order_that_the_file_imposes_is_imposed(ask):
    question = ask(ORDERING)
    right = {"".join(order) for order in permutations("abcd") if mark(question, 2, letters(question, 2, order)).right}
    assert right == {"abcd", "acbd"}


def test_a_number_is_read_as_people_write_it(ask):
    question = ask(NUMBER)
    right = ["1200", "1.200", "1 200 m", "1200,5", "1199.5", "1.200,4 metri", " 1200M "]
    wrong = ["1200,51", "1,2", "1200 km", "-1200", "1200 o 1000", "NaN", "1e3", "9" * 5000]
    assert [answer for answer in right + wrong if mark(question, 1, answer).right] == right
    assert str(mark(question, 1, "1").expected) == "1200 ± 0.5 m"


def test_a_form_forgives_spelling_and_never_a_value(ask):
    question = ask(FORM)
    right = ["2416|08:05|SANT'ELMO|dispari", form_answer(["2 4 1 6", "8,05", "s.elmo", "Dispari"])]
    changes = [("2416", "2461"), ("08:05", "08:50"), ("dispari", "pari"), ("SANT", "NON SANT"), ("|dispari", "|")]
    wrong = [right[0].replace(*change) for change in changes]
    assert [answer for answer in right + wrong if mark(question, 1, answer).right] == right
    assert present(question, 1).wording == "TRENO [1] ORE [2] A [3] BINARIO [4]"


@pytest.mark.parametrize(
    ("fields", "answer"),
    [
        (CHOICE, "E"),
        (CHOICE, "A B"),
        (ORDERING, "A B"),
        (ORDERING, "A A B C"),
        (NUMBER, "mille"),
        (FORM, "1|2"),
        (FORM, "1|presto|x|PARI"),
    ],
)
def test_a_slip_is_pointed_out_and_is_wrong_if_left(ask, fields, answer):
    question = ask(fields)
    assert unreadable(present(question, 1), answer) is not None
    assert (mark(question, 1, answer).right, str(mark(question, 1, answer).given)) == (False, answer)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_file_saved_on_windows_is_the_same(ask, encoding):
    assert ask(CHOICE, lambda text: text.replace("\n", "\r\n").encode(encoding)) == ask(CHOICE)


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ("kind: chioce", ":9: kind: .*did you mean “choice”"),
        (CHOICE.replace("wrong", "wrogn"), ":11: .*did you mean “wrong”"),
        (CHOICE.replace("c, d", "c, più alta"), ":11: wrong: .*appears twice"),
        (CHOICE.replace("Più alta", ""), ":10: right: it cannot be empty"),
        (CHOICE.replace("Più alta", "{it: Sì, sempre, en: Yes}"), ":10: “sempre” is not known"),
        (NUMBER.replace("1200", "1.200"), ":10: answer: .*write 1200 or 1.2000"),
        (NUMBER.replace("0,5", "-1"), ":11: tolerance: the least allowed is 0"),
        ("kind: ordering\nsteps: [[a, b, c]]", ":10: steps: an ordering needs"),
        (FORM.replace("{t}", "{ora}"), ":10: pattern: “ora” is not known"),
        (FORM.replace("{t}", ""), ":14: t: the pattern has no blank"),
        (FORM.replace("8.05", "presto"), ":14: right: “presto” is not a valid value"),
    ],
)
def test_a_mistake_in_a_file_has_its_line(ask, fields, told):
    with pytest.raises(InputError, match=rf"mie\.yaml{told}"):
        ask(fields)


@pytest.fixture
def own(home):
    (home / "levels/questions/cantieri").mkdir(parents=True)
    return home / "levels/questions/cantieri/mie.yaml"


def test_the_users_questions_join_the_bank(own):
    own.write_text("exam_only: yes\n" + text_of(CHOICE), "utf-8")
    bank = QuestionBank(Catalogue(Registry()))
    assert bank.question("cantieri/mia").exam_only and not bank.question("cantieri/nebbia").exam_only
    with pytest.raises(InputError, match="did you mean “cantieri/mia”"):
        bank.question("cantieri/mio")


@pytest.mark.parametrize(
    ("change", "line", "told"),
    [(("id: mia", "id: nebbia"), 3, "already used at"), (("cantieri", "banalizzate"), 1, "ruleset")],
)
def test_check_finds_what_only_the_bank_shows(run, own, change, line, told):
    own.write_text(text_of(CHOICE), "utf-8")
    assert run("check", own, "--json").json["files"][0] == {
        "path": str(own),
        "kind": "questions",
        "passed": True,
        "runs": {"solved": 0, "spoiled": 0},
        "problems": [],
    }
    own.write_text(text_of(CHOICE).replace(*change), "utf-8")
    result = run("check", own)
    assert result.status == 1 and f"mie.yaml:{line}: " in result.err and told in result.err
