"""The list of commands, and the one place where errors become messages and exit statuses."""

import os
import sys
from typing import Annotated

import typer

from game import __version__
from game.base.errors import InputError
from game.base.text import msg
from game.cli.commands.attempts import attempts
from game.cli.commands.backup import backup, restore
from game.cli.commands.check import check
from game.cli.commands.decide import decide
from game.cli.commands.levels import levels
from game.cli.commands.play import play, start
from game.cli.commands.screenshot import screenshot
from game.cli.commands.sharing import new, pack, schema, unpack
from game.cli.commands.transcripts import grade, solve
from game.cli.exam import exam
from game.cli.language import choose_language
from game.cli.output import prepare_streams, say, warn
from game.cli.parameters import option
from game.cli.procedures import procedures
from game.cli.usage import Command, Group, usage_error

BAD_INPUT = 2
_ABOUT = msg("A trainer for Italian railway operating procedures. With no command, it opens the window.")
_COMMANDS = (
    (play, msg("Go straight into a scenario.")),
    (levels, msg("List the scenarios.")),
    (solve, msg("Print a correct transcript.")),
    (grade, msg("Run a transcript to the scenario's end and report on it. No attempt is recorded.")),
    (check, msg("Check scenarios, layouts and procedures.")),
    (new, msg("Write a commented layout, scenario or plugin to start from.")),
    (pack, msg("Put levels and procedures into one file, to hand out.")),
    (unpack, msg("Import a pack into the data folder.")),
    (schema, msg("Print the JSON Schema of scenario or layout files.")),
    (decide, msg("Answer one question of the rules, such as a safety distance.")),
    (screenshot, msg("Save a picture of the desk during the model solution. No display is needed.")),
    (attempts, msg("List the stored attempts, or show one.")),
    (backup, msg("Save the database and your own levels in one file.")),
    (restore, msg("Go back to a backup. The present data is set aside, not destroyed.")),
)

app = typer.Typer(cls=Group, add_completion=False, rich_markup_mode=None, suggest_commands=False)
for _command, _about in _COMMANDS:
    app.command(cls=Command, help=_about.en)(_command)
app.add_typer(exam)
app.add_typer(procedures)


@app.callback(invoke_without_command=True, help=_ABOUT.en)
def _bare(
    context: typer.Context,
    text: Annotated[bool, option("--text", msg("Use the terminal instead of the window."))] = False,
    version: Annotated[bool, option("--version", msg("Print the version."))] = False,
) -> None:
    if version:
        say(f"vialibera {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        start(text, language_forced=context.obj)


def main(arguments: list[str] | None = None) -> int:
    """Run the command line, and return its exit status."""
    prepare_streams()
    os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
    try:
        rest, language_forced = choose_language(sys.argv[1:] if arguments is None else arguments)
        status = typer.main.get_command(app).main(rest, "vialibera", standalone_mode=False, obj=language_forced)
        return int(status or 0)
    except InputError as error:
        warn(error)
    except typer.TyperException as error:
        for line in usage_error(error):
            warn(line)
    except Exception as error:
        if os.environ.get("VIALIBERA_DEBUG"):
            raise
        cause = f"{type(error).__name__}: {error}"
        warn(msg("Unexpected error: {cause}. Set VIALIBERA_DEBUG=1 to see where it arose.", cause=cause))
    return BAD_INPUT
