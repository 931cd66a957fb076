"""Text that is kept as an id and parameters, and translated only when shown."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from game.base.i18n import _, language

PLACEHOLDER = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, slots=True)
class Text:
    """`str(text)` gives it in the current language. With no `it`, `en` is a gettext message id."""

    en: str
    it: str | None = None
    params: Mapping[str, Any] = field(default_factory=dict)

    def __str__(self) -> str:
        pattern = _(self.en) if self.it is None else (self.it if language() == "it" else self.en)
        # Not str.format: patterns come from users' files, and format would reach into attributes.
        return PLACEHOLDER.sub(lambda m: str(self.params.get(m[1], m[0])), pattern)

    def to_json(self) -> dict[str, Any]:
        params = {k: v.to_json() if isinstance(v, Text) else v for k, v in self.params.items()}
        return {"en": self.en, "it": self.it, "params": params}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Text":
        params = {k: cls.from_json(v) if isinstance(v, dict) else v for k, v in data["params"].items()}
        return cls(data["en"], data["it"], params)


def msg(message: str, /, **params: Any) -> Text:
    """A message of the gettext catalogue."""
    return Text(message, None, params)


def both(it: str, en: str, /, **params: Any) -> Text:
    """Text that carries its own Italian and English, as a plugin's does."""
    return Text(en, it, params)


def verbatim(value: object) -> Text:
    """The same in every language: a name, a formula, what a user typed."""
    return Text("{value}", "{value}", {"value": str(value)})


def joined(parts: Iterable[Text | str], separator: str = " ") -> Text:
    params = {f"p{index}": part for index, part in enumerate(parts)}
    pattern = separator.join(f"{{{name}}}" for name in params)
    return Text(pattern, pattern, params)


def fold(text: str) -> str:
    """Upper-case letters and digits only, so that case, accents, spacing and punctuation do not matter."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).upper() if c.isascii() and c.isalnum())
