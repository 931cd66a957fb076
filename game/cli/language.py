"""Choosing the language before anything is parsed, so that help and usage errors are in it too."""

import os
import re

from game.base.errors import InputError, unknown
from game.base.i18n import LANGUAGES, set_language
from game.base.text import msg


def choose_language(arguments: list[str]) -> tuple[list[str], bool]:
    """Set the language. Return the arguments without `--lang`, and whether the user named a language."""
    set_language(LANGUAGES[0])
    origin, code = "VIALIBERA_LANG", os.environ.get("VIALIBERA_LANG") or None
    rest: list[str] = []
    words = iter(arguments)
    for word in words:
        flag, equals, value = word.partition("=")
        if flag == "--lang":
            origin, code = flag, value if equals else next(words, "")
        else:
            rest += [word, *words] if word == "--" else [word]
    if code is not None:
        # A locale's name, such as it_IT.UTF-8, means its language.
        short = re.split(r"[_.-]", code.strip().lower())[0]
        if short not in LANGUAGES:
            raise InputError(msg("{field}: {cause}", field=origin, cause=unknown(code, LANGUAGES)))
        set_language(short)
    return rest, code is not None
