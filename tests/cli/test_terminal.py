"""The trainer in the terminal."""

import signal
import subprocess
import sys

import pytest

from game import api
from game.base.clock import hhmmss
from tests.school.fixtures import LEVEL, RIGHT

INVERSION = "banalizzate/inversione-cdb-guasto"


def play(run, typed, *options, level=LEVEL):
    return run("play", level, "--text", "--seed", 1, "--lang", "en", *options, typed=typed)


def stored_lines(run):
    (attempt,) = run("attempts", "--json").json
    return run("attempts", attempt["id"], "--transcript").out.splitlines()[1:]


def test_a_new_user_goes_from_their_name_to_a_debrief_and_finds_it_again(run, lanterna):
    number = api.levels().index(LEVEL) + 1
    first = run(
        "--text", typed=f"\nAnna\n99\n{number}\nsette\n3\navanti\ncampo riempi\ncampo accendi\nfine\nenglish\nquit\n"
    )
    assert first.status == 0
    for words in ("Scrivi un nome.", "Sei il guardiano.", "da 1 a 3", "18:01:00 Si fa buio.", "Prova SUPERATA"):
        assert words in first.out
    second = run("--text", typed="\nhistory\n1\n")
    for words in ("Invio per Anna", "passed with 100", "18:01:00 due: Fill the tank (Faro 2/1)"):
        assert words in second.out


@pytest.mark.parametrize("arguments", [[], ["play", "circolazione/itinerari"]])
def test_with_no_display_it_says_so_and_uses_the_terminal(arguments, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.delenv("XDG_RUNTIME_DIR", raising=False)
    monkeypatch.setenv("SDL_VIDEODRIVER", "wayland,offscreen")
    result = subprocess.run(
        [sys.executable, "-m", "game", "--lang", "en", *arguments], input=b"Anna\n", capture_output=True
    )
    assert result.stdout.startswith(b"There is no display") and b"First routes" in result.stdout
    assert result.stderr == b""


def test_a_piped_transcript_gets_the_report_that_grade_gives(run):
    solution = run("solve", INVERSION).out
    assert play(run, "# by the model\n\n" + solution, level=INVERSION).status == 0
    (attempt,) = run("attempts", "--json").json
    assert run("attempts", attempt["id"], "--json").json == run("grade", INVERSION, "-", "--json", typed=solution).json


def test_the_whole_desk_can_be_read(run):
    session = api.load(INVERSION).session("practice")
    out = play(run, "panel\nkeys\nformulas\npages\npages 1\npages 2\npages 3\n", level=INVERSION).out
    desk = session.desk()
    formulas = [formula.label for form in desk.forms for formula in form.formulas]
    tables = [table.title for tab in desk.tabs[:3] for table in tab.tables]
    expected = [
        *desk.scene.words,
        *desk.keypad.help,
        *formulas,
        *tables,
        *(turn.body for turn in desk.tabs[0].messages),
    ]
    assert [text for text in map(str, expected) if text not in out] == []


def test_the_number_for_a_read_back_is_told_when_the_dispatch_arrives(run):
    actions = api.load("circolazione/dispacci").solve()
    index = next(i for i, a in enumerate(actions) if a.channel == "collaziona" and "CONFERMO" not in a.content)
    typed = api.write_transcript(actions[:index]) + f"{str(actions[index]).split()[0]}\nfinish\n"
    out = play(run, typed, level="circolazione/dispacci").out
    assert actions[index].content.split()[-1] in out[: out.rindex("> finish")]


def test_a_desk_with_nothing_on_it_says_so(run, lanterna):
    out = play(run, "quadro\ntastiera\nformule\nschede\nschede 4\n?\nconsegne\n").out
    for words in ("no panel", "no keyboard", "no formulas", "no pages", "Channels: campo."):
        assert words in out


def test_waiting_moves_the_clock_and_a_mistyped_line_does_not(run, lanterna):
    typed = "wait 30\ncampo a\nattendi 2m\ncampo b\nwait 18.04\n"
    typed += "18:09 canto c\n18:01 campo d\n25:00\nwait x\n;\ncampo e\nfine\n"
    out = play(run, typed).out
    assert stored_lines(run) == ["18:00:30 campo a", "18:02:30 campo b", "18:04:00 campo e", "18:04:00 fine"]
    for words in ("Refused:", "did you mean “campo”", "runs backwards", "“25:00” is not a time"):
        assert words in out


def test_guided_mode_shows_each_step_and_can_do_it(run, lanterna):
    result = play(run, "next\ndo\ndo\n", "--mode", "guided")
    assert result.status == 0
    for words in (
        "At dusk: Fill the tank",
        "It goes out when dry. Faro 2/1",
        "To do it: campo accendi",
        "objective is reached",
    ):
        assert words in result.out


def test_practice_tells_nothing_unasked_and_a_hint_costs(run, lanterna):
    out = play(run, "next\ndo\nhint\n" + RIGHT).out
    before, after = out.split("> hint")
    assert "Fill the tank" not in before and "only in guided mode" in before
    assert "To do it: campo riempi" in after and "Score 98/100" in after


def test_a_demonstration_plays_itself(run, lanterna):
    result = play(run, "campo accendi\n", "--mode", "demonstration")
    assert result.status == 0 and "In a demonstration the program plays" in result.out
    assert [line.split(maxsplit=1)[1] for line in stored_lines(run)] == ["campo riempi", "campo accendi"]


def test_the_end_of_input_finishes_and_stores_the_attempt(run, lanterna):
    assert play(run, "next\ncampo riempi\n").status == 1
    assert stored_lines(run) == ["18:01:00 campo riempi", "18:01:00 fine"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_finishes_and_stores_the_attempt(run, lanterna):
    command = [sys.executable, "-m", "game", "play", LEVEL, "--text", "--lang", "en"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, **pipes) as program:
        print("next\ncampo riempi", file=program.stdin, flush=True)
        next(line for line in program.stdout if line == "Done.\n")
        program.send_signal(signal.SIGINT)
        assert "The attempt is stored" in program.stdout.read() and program.stderr.read() == ""
    assert stored_lines(run) == ["18:01:00 campo riempi", "18:01:00 fine"]


def test_a_lookout_is_not_carried_past_a_train_and_answers_with_a_number(run):
    site = "cantieri/avvistamento"
    exercise = api.load(site, 1, "vedetta")
    first = exercise.solve()[0]
    out = play(run, "wait 60m\n" * 2 + "next\nnext\n1\nwait 3m\nwait 3m\nfine\n", "--role", "vedetta", level=site).out
    assert "1. Signal the train (campo segnala treno)" in out and "will not jump ahead" in out
    assert f"{hhmmss(first.time - 1)} campo segnala treno" in stored_lines(run)
    assert out.count("later RCF") == 2
    assert out.index("Seconds to spare:") < out.index("No findings.")
    assert "RCF" in run("grade", site, "-", "--json", typed="").json["caution"]


def test_stopping_early_is_told_as_such(run, lanterna):
    out = play(run, "fine\n").out
    assert "NOT PASSED: stopped before the objective" in out and "100/100" not in out
    assert out.index("may not have happened") < out.index("It was an evening")
    assert "stopped before the objective" in run("attempts", "--lang", "en").out


def test_within_one_second_the_timeline_puts_a_deed_before_its_effect(run):
    out = play(run, "campo prova segnale\nfine\n", level="cantieri/avvistamento").out
    assert out.index("done: campo prova segnale") < out.index("seen: Test:")
