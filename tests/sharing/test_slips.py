"""Slips on the shipped rulesets: as they are, and with a hole made on purpose."""

from dataclasses import replace

import pytest

from game.base.paths import bundled
from game.school.checking import QUICK, THOROUGH, check_file
from game.school.checking.player import Player
from game.school.checking.slips import slips_now
from tests.support import exercise, roots, school

SHIPPED = bundled("levels").parent / "rulesets"
EXCLUSION = "banalizzate/esclusione-cdb-guasto"


def moments(player):
    while not player.over:
        yield player
        player.act()
        player.wait()


def holes(start, tmp_path, level, procedure, old, new):
    opened, path = start(), tmp_path / "local.yaml"
    text = (SHIPPED / procedure.replace("/", "/procedures/")).with_suffix(".yaml").read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
    opened.publish(path)
    problems = check_file(opened, opened.catalogue.paths()[level], QUICK).problems
    return {(problem.flaw, problem.slip.kind, problem.slip.rule.partition("#")[2]) for problem in problems}


@pytest.mark.parametrize("level", [EXCLUSION, "circolazione/dispacci", "cantieri/tabelle"])
def test_with_no_slip_the_player_and_its_copy_give_the_model_solution(level):
    for role in school().catalogue.level(level).roles:
        drawn = exercise(level, 3, role)
        player = Player(drawn)
        twin = next(one.copy() for one in moments(player) if len(one.actions) == 2)
        for one in (twin, player):
            assert list(moments(one)) and one.actions == drawn.solve()
            assert one.verdict() == drawn.grade(one.actions).verdict


def test_every_kind_of_slip_is_tried_and_nothing_lawful():
    keys = {slip.key for player in moments(Player(exercise(EXCLUSION, 1))) for slip in slips_now(player, False)}
    steps = {(kind, rule.partition("#")[2], detail) for kind, rule, detail in keys}
    assert steps >= {
        ("drop", "fuori_servizio", ""),
        ("swap", "soccorso", "chiedi_giunto"),
        ("swap", "soccorso", "ricevi_giunto"),
        ("voice", "chiedi_giunto", ""),
        *(("value", "chiedi_giunto", field) for field in ("treno", "binario", "ore")),
        *(("value", "concedi", field) for field in ("binario", "da", "a", "dalle", "alle")),
    }
    assert ("value", "annuncio", "da") not in steps and not any(step == "sollecita" for _, step, _ in steps)


SPARE = """  - id: altro
    optional: yes
    ready: 'False'
    text: x
    why: x
    source: x
    do: {deed: message, channel: voce, about: {formula: sollecito}}
"""


def test_a_dispatch_that_another_step_takes_by_voice_is_found(start, tmp_path):
    spare = SPARE.replace("sollecito", "=formula")
    found = holes(start, tmp_path, "circolazione/dispacci", "circolazione/incarico", "steps:\n", f"steps:\n{spare}")
    assert found == {("unmarked", "voice", "trasmetti")}


def test_a_wrong_value_that_another_step_takes_is_found(start, tmp_path):
    spare = SPARE.replace("voce, about: {formula: sollecito}", "dispaccio")
    found = holes(start, tmp_path, "circolazione/dispacci", "circolazione/incarico", "steps:\n", f"steps:\n{spare}")
    assert found == {("unmarked", "value", "trasmetti")}


def test_a_consent_with_no_deadline_can_be_withheld_for_nothing(start, tmp_path):
    found = holes(start, tmp_path, "banalizzate/binario-unico", "banalizzate/consenso-inversione", "within: 300", "")
    assert found == {("unmarked", "drop", "consenti")}


@pytest.mark.parametrize(("seed", "step"), [(2, "consenti"), (5, "consenti"), (1, "richiedi")])
def test_holding_a_train_for_want_of_the_block_is_late_even_if_the_need_passes(seed, step):
    drawn = exercise("banalizzate/binario-unico", seed, "dm-limitrofo")
    slips = ((player, slip) for player in moments(Player(drawn)) for slip in slips_now(player, False))
    player, slip = next(pair for pair in slips if pair[1].kind == "drop" and pair[1].rule.endswith(step))
    slip.make(player)
    assert list(moments(player))
    verdict = drawn.grade(player.actions).verdict
    assert [kind for kind, _, _ in roots(verdict)] == ["late"] and verdict.findings[0].rule == slip.rule


def test_the_thorough_form_tries_more():
    path = school().catalogue.paths()["circolazione/itinerari"]
    quick, thorough = (check_file(school(), path, depth) for depth in (QUICK, replace(THOROUGH, seeds=1)))
    assert quick.problems == thorough.problems == () and 0 < quick.runs.spoiled < thorough.runs.spoiled
