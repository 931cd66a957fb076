import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.base.clock import DAY
from game.base.errors import InputError
from game.content.transcript import MAX_LINE_LENGTH, MAX_LINES, Action, read_action, read_transcript, write_transcript
from game.rules.registry import BASE_CHANNELS

EIGHT = 8 * 3600


def read(text, start=EIGHT):
    return read_transcript(text, "f", BASE_CHANNELS, start)


@pytest.mark.parametrize(
    "line",
    [
        "08:05:00 tasti Bl 4 Rc INV",
        "8.05 TASTI Bl 4 Rc INV",
        "  8:05\ttasti\tBl  4 Rc INV  ",
        "08:05:00;tasti;Bl 4 Rc INV;;",
        "# a comment\n\n\ufeff08:05 tasti Bl 4 Rc INV\n;;\n",
    ],
)
def test_a_line_reads_as_it_is_meant(line):
    assert read(line) == [Action(EIGHT + 300, "tasti", "Bl 4 Rc INV")]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("tasti Bl 4", "“tasti” is not a time"),
        ("24:00 tasti x", "“24:00” is not a time"),
        ("08:61 tasti x", "“08:61” is not a time"),
        ("\x1b[32m08:06 tasti x", "is not a time"),
        ("08:06", "the channel is missing"),
        ("08:06 tasto x", "did you mean “tasti”"),
        ("08:04:59 tasti x", "the time runs backwards from 08:05:00"),
        ("08:06 voce " + "a" * MAX_LINE_LENGTH, "at most 1000 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_line_gets_file_line_and_cause(line, cause):
    with pytest.raises(InputError, match=f"^f:3: .*{cause}"):
        read(f"08:05 aiuto\n\n{line}\n")


def test_the_number_of_actions_is_limited():
    assert len(read("08:05 aiuto\n" * MAX_LINES)) == MAX_LINES
    with pytest.raises(InputError, match=f"f:{MAX_LINES + 1}: a transcript holds at most"):
        read("08:05 aiuto\n" * (MAX_LINES + 1))


def test_a_step_back_of_over_twelve_hours_is_the_next_day():
    late = 23 * 3600
    assert [action.time for action in read("23:59 aiuto\n00:01 aiuto\n", late)] == [DAY - 60, DAY + 60]
    assert read("00:01 aiuto", late)[0].time == DAY + 60
    with pytest.raises(InputError, match="backwards"):
        read("23:00 aiuto\n11:00 aiuto\n", late)


@settings(deadline=None)
@given(st.text(max_size=80))
def test_whatever_is_typed_reads_the_same_from_its_transcript(content):
    action = read_action(EIGHT, f"voce {content}", BASE_CHANNELS)
    assert read(write_transcript([action])) == [action]
