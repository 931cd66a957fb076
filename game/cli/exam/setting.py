"""The commands that prepare a sitting."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from game.base.text import msg
from game.cli.exam.asking import ask, new_password, open_exams, open_office, open_sitting, recovery_notice
from game.cli.exam.parameters import By, Reason, RosterFile, SittingId, Who, needed
from game.cli.exam.progress import bar
from game.cli.opening import open_school
from game.cli.output import say, say_all, warn, write_json
from game.cli.parameters import AsJson, argument, option

if TYPE_CHECKING:
    from game.school.exams import Sitting

_EXAM = msg("An id from “vialibera exam list”, or the path of an exam file.")
_MEMBER = msg("A member of the commission. Repeat it for each.")
_SOLVING = msg("Drawing and solving the variants")


def list_all(as_json: AsJson = False) -> None:
    from game.school.exams.listing import moment_json

    exams = open_exams()
    (files, errors), sittings = exams.files(), exams.sittings()
    for error in errors:
        warn(error)
    if as_json:
        known = [
            {"id": one.id, "title": str(one.plan.title.text()), "minutes": one.plan.minutes, "path": str(one.path)}
            for one in files
        ]
        held = [
            {
                "id": str(one.id),
                "title": str(one.title),
                "created": moment_json(one.created),
                "candidates": one.candidates,
                "finished": one.finished,
                "exported": one.exported,
            }
            for one in sittings
        ]
        write_json({"exams": known, "sittings": held})
        return
    say(msg("Exams:"), *(f"{one.id}  {one.plan.title.text()} ({one.plan.minutes} min)" for one in files))
    say("", msg("Sittings:") if sittings else msg("No sittings yet."))
    for one in sittings:
        count = msg("{finished} of {candidates} have finished", finished=one.finished, candidates=one.candidates)
        say(
            f"{one.id.hex[:8]}  " + (f"{one.created:%Y-%m-%d}  {one.title}: {count}" if one.created else str(one.title))
        )


def password(
    recover: Annotated[bool, option("--recover", msg("Use the recovery code instead of the old password."))] = False,
) -> None:
    exams = open_exams()
    old = code = None
    if exams.has_password and recover:
        code = ask(msg("Recovery code:"))
    elif exams.has_password:
        old = ask(msg("Examiner's password:"))
    say(recovery_notice(exams.set_password(new_password(), old, code)))


def create(
    exam: Annotated[str, argument("EXAM", _EXAM)],
    roster: RosterFile,
    commission: Annotated[list[str] | None, option("--commission", _MEMBER, "NAME")] = None,
    school_name: Annotated[str, option("--school", msg("The heading of the papers."), "TEXT")] = "",
    place: Annotated[str, option("--place", msg("Where the sitting is held."), "TEXT")] = "",
    by: By = "",
    as_json: AsJson = False,
) -> None:
    from game.content.exam import find_exam
    from game.content.roster import read_roster

    school = open_school()
    file, entries = find_exam(school.catalogue, exam), read_roster(Path(roster))
    office = open_office(by, open_exams(school))
    _show_codes(office.create(file, entries, commission or (), school_name, place, bar(_SOLVING)), as_json)


def enrol(sitting: SittingId, roster: RosterFile, by: By = "", as_json: AsJson = False) -> None:
    from game.content.roster import read_roster

    entries = read_roster(Path(roster))
    held = open_sitting(sitting, by)
    held.enrol(entries, bar(_SOLVING))
    _show_codes(held, as_json)


def rename(
    sitting: SittingId,
    candidate: Who,
    name: Annotated[str | None, option("--name", msg("The right name."), "NAME")] = None,
    number: Annotated[str | None, option("--staff-number", msg("The right staff number."), "TEXT")] = None,
    reason: Reason = "",
    by: By = "",
) -> None:
    needed(reason)
    held = open_sitting(sitting, by)
    one = held.candidate(candidate)
    held.rename(one, one.name if name is None else name, one.staff_number if number is None else number, reason)
    say(msg("It is on the record."))


def codes(sitting: SittingId, as_json: AsJson = False) -> None:
    _show_codes(open_sitting(sitting), as_json)


def retake(sitting: SittingId, candidate: Who, reason: Reason = "", by: By = "", as_json: AsJson = False) -> None:
    from game.school.exams.listing import who_json

    needed(reason)
    held = open_sitting(sitting, by)
    one = held.candidate(candidate)
    code = held.retake(one, reason)
    if as_json:
        write_json(who_json(one) | {"code": code})
    else:
        say(f"{code}  {one.name}  {one.staff_number}")


def _show_codes(sitting: "Sitting", as_json: bool) -> None:
    from game.school.exams.listing import codes_json

    if as_json:
        write_json(codes_json(sitting))
        return
    say(msg("Sitting {id}: {title}", id=sitting.id.hex[:8], title=sitting.title), "")
    for one, code in sitting.codes():
        say(f"{code}  {one.name}  {one.staff_number}" + (f"  (+{one.extra_minutes} min)" if one.extra_minutes else ""))
    say_all(["", msg("Supervisor's code, not for candidates: {code}", code=sitting.supervisor_code)])
