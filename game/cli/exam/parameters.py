"""Arguments and options that the exam commands share."""

import re
from typing import Annotated

from game.base.text import msg
from game.cli.parameters import argument, bad_value, option

SittingId = Annotated[str, argument("SITTING", msg("From “vialibera exam list”; the first characters are enough."))]
Who = Annotated[str, argument("CANDIDATE", msg("A staff number, or a name."))]
RosterFile = Annotated[str, argument("ROSTER", msg("The candidates, in a CSV or xlsx file."))]
ItemId = Annotated[str, argument("ITEM", msg("The id of a question, a part or a level."))]
Mark = Annotated[str, argument("MARK", msg("From 0 to 100."))]
Folder = Annotated[str, argument("FOLDER", msg("Where to write the files."))]
Only = Annotated[str | None, option("--candidate", msg("A staff number, or a name."), "CANDIDATE")]
Everyone = Annotated[bool, option("--all", msg("For every candidate, also those yet to finish."))]
Reason = Annotated[str, option("--reason", msg("Why. It goes on the record."), "TEXT")]
By = Annotated[str, option("--by", msg("The name that the record gives for whoever does this."), "NAME")]


def whole(name: str, text: str) -> int:
    if not re.fullmatch(r"\s*\+?[0-9]{1,9}\s*", text):
        raise bad_value(name, msg("“{value}” is not a whole number", value=text[:40]))
    return int(text)


def needed(reason: str) -> str:
    """Checked before the password is asked for."""
    if not reason.strip():
        raise bad_value("--reason", msg("a reason is needed: it goes on the record"))
    return reason
