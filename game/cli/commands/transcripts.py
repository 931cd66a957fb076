"""`vialibera solve` and `vialibera grade`."""

import sys
from pathlib import Path
from typing import Annotated

from game.base.files import read_stream, read_text
from game.base.text import msg
from game.cli.opening import open_exercise
from game.cli.output import write_data
from game.cli.parameters import AsJson, LevelName, RoleName, Seed, argument

STANDARD_INPUT = "<stdin>"


def solve(level: LevelName, seed: Seed = "1", role: RoleName = None) -> None:
    from game.content.transcript import write_transcript

    write_data(write_transcript(open_exercise(level, seed, role).solve()))


def grade(
    level: LevelName,
    file: Annotated[str, argument("FILE", msg("The transcript; - is standard input."))],
    seed: Seed = "1",
    role: RoleName = None,
    as_json: AsJson = False,
) -> int:
    from game.cli.debrief import show_report

    exercise = open_exercise(level, seed, role)
    if file == "-":
        actions = exercise.read(read_stream(sys.stdin.buffer, STANDARD_INPUT), STANDARD_INPUT)
    else:
        actions = exercise.read(read_text(Path(file)), file)
    outcome = exercise.grade(actions)
    show_report(outcome, exercise.edition, as_json, caution=exercise.kit.ruleset.caution)
    return 0 if outcome.verdict.passed else 1
