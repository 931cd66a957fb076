"""Help pages and usage errors in the user's language. Typer writes its own in English only."""

import re
import textwrap
from collections.abc import Iterator
from typing import Any

from typer.core import TyperCommand, TyperGroup

from game.base.errors import unknown
from game.base.i18n import _
from game.base.text import Text, msg

WIDTH = 79
_EVERYWHERE = (
    ("--lang it|en", msg("The language. VIALIBERA_LANG sets it too.")),
    ("--help", msg("Show this help.")),
)
_ERRORS = (
    (r"Missing argument '?([\w.]+)", msg("{name} is missing")),
    (r"Option '(.+)' requires", msg("{name} needs a value")),
    (r"Option '(.+)' does not take", msg("{name} takes no value")),
    (r"Got unexpected extra argument\S* \((.*)\)", msg("too many arguments: {name}")),
)


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return "\n".join(_page(self, ctx))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        commands = [(name, _(command.help or "")) for name, command in self.commands.items()]
        return "\n".join([*_page(self, ctx, f"[{_('COMMAND')}]"), *_section(_("Commands:"), commands)])


def usage_error(error: Any) -> Iterator[Text | str]:
    """The lines that explain one of typer's errors."""
    message, context = error.format_message(), getattr(error, "ctx", None)
    yield _cause(message, context)
    yield msg("Try “{command} --help”.", command=context.command_path if context else "vialibera")


def _cause(message: str, context: Any) -> Text | str:
    if context and (found := re.match(r"No such option: (\S+)", message)):
        flags = [flag for param in context.command.params for flag in param.opts if flag.startswith("-")]
        return unknown(found[1], [*flags, "--lang", "--help"])
    if context and (found := re.match(r"No such command ['\"](.*?)['\"]\.", message)):
        return unknown(found[1], context.command.commands)
    for pattern, text in _ERRORS:
        if found := re.match(pattern, message):
            return Text(text.en, params={"name": found[1]})
    return message


def _page(command: Any, context: Any, *tail: str) -> Iterator[str]:
    arguments = [param for param in command.params if param.param_type_name == "argument"]
    options = [param for param in command.params if param not in arguments]
    names = [param.metavar if param.required else f"[{param.metavar}]" for param in arguments]
    yield " ".join([_("Usage:"), context.command_path, *names, f"[{_('OPTIONS')}]", *tail])
    yield ""
    yield textwrap.fill(_(command.help), WIDTH)
    yield from _section(_("Arguments:"), [(param.metavar, _(param.help)) for param in arguments])
    rows = [(f"{param.opts[0]} {param.metavar or ''}".strip(), _(param.help)) for param in options]
    yield from _section(_("Options:"), [*rows, *((flag, str(text)) for flag, text in _EVERYWHERE)])


def _section(title: str, rows: list[tuple[str, str]]) -> Iterator[str]:
    if rows:
        yield from ("", title)
        indent = 4 + max(len(name) for name, _text in rows)
        for name, text in rows:
            yield textwrap.fill(text, WIDTH, initial_indent=f"  {name}".ljust(indent), subsequent_indent=" " * indent)
