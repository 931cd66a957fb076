"""The current language and its gettext catalogues. Message ids are English."""

import gettext
import io
from functools import cache
from pathlib import Path

from game.base.paths import bundled

LANGUAGES = ("it", "en")
_current = "it"


def language() -> str:
    return _current


def set_language(code: str) -> None:
    global _current
    if code not in LANGUAGES:
        raise ValueError(f"no such language: {code}")
    _current = code


def _(message: str) -> str:
    """Translate now. For text that is stored or built ahead of time, use `game.base.text.msg`."""
    return _catalogue(_current).gettext(message)


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    merged = gettext.NullTranslations()
    for source in sorted((bundled("locales") / code / "LC_MESSAGES").glob("*.po")):
        merged.add_fallback(gettext.GNUTranslations(io.BytesIO(_compiled(source))))
    return merged


def _compiled(source: Path) -> bytes:
    """The built .mo, or the same made in memory when a checkout has none or an outdated one."""
    built = source.with_suffix(".mo")
    installed = "_bundled" in source.parts
    if built.exists() and (installed or built.stat().st_mtime >= source.stat().st_mtime):
        return built.read_bytes()
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    out = io.BytesIO()
    with source.open("rb") as stream:
        write_mo(out, read_po(stream))
    return out.getvalue()
