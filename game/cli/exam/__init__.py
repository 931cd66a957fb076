"""`vialibera exam ...`: a thin layer over `game.school.exams`. docs/exams.md describes it."""

import typer

from game.base.text import msg
from game.cli.exam import judging, room, setting
from game.cli.output import say
from game.cli.usage import Command, Group

_ABOUT = msg("Set, sit and judge examinations.")
_COMMANDS = (
    ("list", setting.list_all, msg("List the exams and the sittings.")),
    ("password", setting.password, msg("Choose or change the examiner's password.")),
    ("create", setting.create, msg("Set an exam for a roster, and print the personal codes.")),
    ("enrol", setting.enrol, msg("Add the candidates of another roster to a sitting.")),
    ("rename", setting.rename, msg("Correct a candidate's name or staff number.")),
    ("codes", setting.codes, msg("Print the codes again.")),
    ("sit", room.sit, msg("Sit an exam in the terminal, with a personal code.")),
    ("extra", room.extra, msg("Grant a candidate more time.")),
    ("resume", room.resume, msg("Let an interrupted exam go on.")),
    ("close", room.close, msg("End a candidate's exam where it stands.")),
    ("retake", setting.retake, msg("Allow a second sitting, with a new variant and a new code.")),
    ("results", judging.results, msg("Show where each candidate stands.")),
    ("review", judging.review, msg("Show a candidate's work, or replay it.")),
    ("oral", judging.oral, msg("Enter the oral mark.")),
    ("override", judging.override, msg("Set the mark of an item.")),
    ("void", judging.void, msg("Leave an item out of the result.")),
    ("reinstate", judging.reinstate, msg("Give an item its computed mark again.")),
    ("regrade", judging.regrade, msg("Judge the stored traces by the procedures that are active now.")),
    ("report", judging.report, msg("Seal the record, and write the minutes, the reports and the tables.")),
    ("verify", judging.verify, msg("Check that the record has not been altered.")),
    ("export", room.export, msg("Write an encrypted exam file for a room with no network.")),
    ("collect", room.collect, msg("Write the result files of the exams sat here from a file.")),
    ("import", room.import_results, msg("Import result files, and grade them by replay.")),
)

exam = typer.Typer(name="exam", cls=Group, rich_markup_mode=None, suggest_commands=False)
for _name, _command, _about in _COMMANDS:
    exam.command(_name, cls=Command, help=_about.en)(_command)


@exam.callback(invoke_without_command=True, help=_ABOUT.en)
def _bare(context: typer.Context) -> None:
    if context.invoked_subcommand is None:
        say(context.get_help())
