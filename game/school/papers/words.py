"""The terms, figures and dates that all the papers share."""

import re
import unicodedata
from datetime import date, datetime

from game.base.i18n import language
from game.base.text import msg
from game.school.papers.results import ItemResult, Part, Standing

NOTHING = "–"
STANDINGS = {
    Standing.PASSED: msg("Exam passed"),
    Standing.FAILED: msg("Exam not passed"),
    Standing.PENDING: msg("Not yet decided"),
    Standing.ABSENT: msg("Absent"),
}
PARTS = {Part.WRITTEN: msg("Written part"), Part.PRACTICAL: msg("Practical part")}
_UNPRINTABLE = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: object) -> str:
    return _UNPRINTABLE.sub(" ", unicodedata.normalize("NFC", str(text))).strip()


def figure(value: float | None) -> str:
    if value is None:
        return NOTHING
    text = f"{round(value, 2):g}"
    return text.replace(".", ",") if language() == "it" else text


def day(when: date) -> str:
    return f"{when:%d/%m/%Y}"


def local(when: datetime) -> datetime:
    return (when.astimezone() if when.tzinfo else when).replace(tzinfo=None, microsecond=0)


def moment(when: datetime | None) -> str:
    return NOTHING if when is None else f"{local(when):%d/%m/%Y %H:%M}"


def outcome(item: ItemResult) -> str:
    if item.voided:
        return str(msg("Voided"))
    if item.part is Part.WRITTEN and item.passed and item.computed_score == 0:
        return str(msg("Accepted"))
    if item.part is Part.WRITTEN:
        return str(msg("Correct") if item.passed else msg("Incorrect"))
    return str(msg("Passed") if item.passed else msg("Not passed"))
