"""`vialibera screenshot`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from game.base.clock import hhmmss, not_long_before, parse_clock
from game.base.errors import InputError
from game.base.text import msg
from game.cli.opening import open_exercise
from game.cli.parameters import LevelName, RoleName, Seed, argument, bad_value, option

if TYPE_CHECKING:
    from game.school import Exercise

SMALLEST, LARGEST = (320, 180), (7680, 4320)
_AT = msg("The time on the scenario's clock. The default is half-way through the solution.")


def screenshot(
    level: LevelName,
    out: Annotated[str, argument("OUT.png", msg("The picture to write."))],
    at: Annotated[str | None, option("--at", _AT, "HH:MM:SS")] = None,
    size: Annotated[str, option("--size", msg("In pixels. The default is 1920x1080."), "WxH")] = "1920x1080",
    seed: Seed = "1",
    role: RoleName = None,
) -> None:
    from game.play.session import Mode
    from game.ui import save_screenshot

    pixels, path = _size(size), Path(out)
    if path.suffix.lower() != ".png":
        raise InputError(msg("the picture's name must end in .png"), out)
    exercise = open_exercise(level, seed, role)
    session = exercise.session(Mode.DEMONSTRATION)
    session.advance(_half_way(exercise) if at is None else _moment(at, exercise))
    try:
        # SDL's own error for a path that cannot be written does not say why.
        path.open("ab").close()
        save_screenshot(session, path, pixels)
    except OSError as error:
        raise InputError(msg("the file cannot be written: {cause}", cause=error.strerror), out) from None


def _size(text: str) -> tuple[int, int]:
    found = re.fullmatch(r"([0-9]{1,5})[xX×]([0-9]{1,5})", text.strip())
    width, height = (int(found[1]), int(found[2])) if found else (0, 0)
    if not (SMALLEST[0] <= width <= LARGEST[0] and SMALLEST[1] <= height <= LARGEST[1]):
        low, high = ("x".join(map(str, limit)) for limit in (SMALLEST, LARGEST))
        raise bad_value("--size", msg("“{value}” is not a size from {low} to {high}", value=text, low=low, high=high))
    return width, height


def _half_way(exercise: "Exercise") -> int:
    actions = exercise.solve()
    return actions[len(actions) // 2].time if actions else exercise.setting.start


def _moment(text: str, exercise: "Exercise") -> int:
    start, end = exercise.setting.start, exercise.setting.end
    time = parse_clock(text)
    if time is None:
        raise bad_value("--at", msg("“{value}” is not a time such as 08:05:30", value=text[:40]))
    time = not_long_before(time, start)
    if not start <= time <= end:
        cause = msg("with this seed the scenario runs from {start} to {end}", start=hhmmss(start), end=hhmmss(end))
        raise bad_value("--at", cause)
    return time
