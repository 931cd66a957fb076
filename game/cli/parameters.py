"""Arguments and options that commands share. Their help is a message id, translated when it is shown."""

import re
from typing import Annotated, Any

import typer

from game.base.errors import InputError
from game.base.text import Text, msg


def argument(name: str, about: Text) -> Any:
    return typer.Argument(metavar=name, help=about.en)


def option(flag: str, about: Text, value: str | None = None) -> Any:
    return typer.Option(flag, metavar=value, help=about.en)


def bad_value(flag: str, cause: Text) -> InputError:
    return InputError(msg("{field}: {cause}", field=flag, cause=cause))


def seed_from(text: str) -> int:
    """Typer could read a number itself, but would refuse a bad one in English."""
    if not re.fullmatch(r"\s*[-+]?[0-9]{1,100}\s*", text):
        raise bad_value("--seed", msg("“{value}” is not a whole number", value=text[:40]))
    return int(text)


LevelName = Annotated[str, argument("LEVEL", msg("An id from “vialibera levels”, or the path of a scenario file."))]
Seed = Annotated[str, option("--seed", msg("Picks the variant of the scenario. The default is 1."), "N")]
RoleName = Annotated[str | None, option("--role", msg("Another of the scenario's playable roles."), "ROLE")]
AsJson = Annotated[bool, option("--json", msg("Print one JSON value and nothing else."))]
