"""`vialibera` alone, and `vialibera play`: the window where there can be one, and the terminal otherwise."""

from typing import Annotated

import typer

from game.base.errors import unknown
from game.base.text import msg
from game.cli.opening import open_school
from game.cli.output import say, warn
from game.cli.parameters import LevelName, RoleName, bad_value, option, seed_from

_SEED = msg("Picks the variant of the scenario. The default is a fresh one.")
_MODE = msg("demonstration, guided or practice. The default is practice.")


def start(text: bool, language_forced: bool) -> None:
    school = open_school()
    if _in_window(text):
        from game.ui import run_window

        run_window(school, language_forced)
    else:
        from game.cli.terminal import run_trainer

        run_trainer(school, language_forced)


def play(
    context: typer.Context,
    level: LevelName,
    text: Annotated[bool, option("--text", msg("Use the terminal instead of the window."))] = False,
    seed: Annotated[str | None, option("--seed", _SEED, "N")] = None,
    role: RoleName = None,
    mode: Annotated[str, option("--mode", _MODE, "MODE")] = "practice",
    name: Annotated[str | None, option("--name", msg("The profile that the attempt is stored under."), "NAME")] = None,
) -> int:
    from game.cli.terminal import play_scenario, sign_in
    from game.play.session import TRAINING_MODES, Mode
    from game.school import fresh_seed

    if mode not in TRAINING_MODES:
        raise bad_value("--mode", unknown(mode, TRAINING_MODES))
    number = fresh_seed() if seed is None else seed_from(seed)
    school, language_forced = open_school(), bool(context.obj)
    chosen = school.catalogue.level(level)
    # A broken level or an unknown role is reported here, before any window opens or any question is asked.
    school.exercise(chosen, number, role)
    person = None if name is None else sign_in(school, name, language_forced)
    if _in_window(text):
        from game.ui import run_window

        run_window(school, language_forced, (chosen, number, role, Mode(mode)))
        return 0
    return 0 if play_scenario(school, person, language_forced, chosen, number, role, Mode(mode)) else 1


def _in_window(text: bool) -> bool:
    if text:
        return False
    try:
        from game.ui import has_display
    except ImportError as error:
        warn(msg("The window cannot be loaded: {cause}", cause=error))
    else:
        if has_display():
            return True
    say(msg("There is no display, so the trainer runs in the terminal."))
    return False
