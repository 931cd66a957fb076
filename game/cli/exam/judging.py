"""The commands that judge a sitting and report on it."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from game.base.errors import InputError
from game.base.text import msg
from game.cli.exam.asking import open_exams, open_sitting
from game.cli.exam.parameters import By, Everyone, Folder, ItemId, Mark, Only, Reason, SittingId, Who, needed, whole
from game.cli.exam.progress import bar
from game.cli.output import say, say_all, write_json
from game.cli.parameters import AsJson, bad_value, option

if TYPE_CHECKING:
    from game.school.exams import Candidate, Sitting

_ITEM = msg("Only this question, part or level, in full.")
_AT = msg("Replay the practical part, and read the desk at this time.")
_CLEARS = msg("The item's critical findings and accidents no longer fail the exam.")


def candidate_line(one: "Candidate") -> str:
    from game.school.exams import Stage
    from game.school.exams.documents import plain
    from game.school.exams.record import in_words

    state = str(in_words(plain(one.result)) if one.result else one.stage.text)
    if one.stage in (Stage.SITTING, Stage.INTERRUPTED):
        state += f", {msg('{minutes} min left', minutes=one.seconds_left // 60)}"
    if one.result and one.result.failure:
        state += f". {one.result.failure.text}"
    return f"{' '.join(filter(None, [one.name, one.staff_number]))}: {state}"


def results(sitting: SittingId, as_json: AsJson = False) -> None:
    from game.school.exams.listing import results_json

    held = open_sitting(sitting)
    if as_json:
        write_json(results_json(held))
    else:
        say(held.title, *map(candidate_line, held.candidates()))


def review(
    sitting: SittingId,
    candidate: Who,
    item: Annotated[str | None, option("--item", _ITEM, "ITEM")] = None,
    at: Annotated[str | None, option("--at", _AT, "HH:MM:SS")] = None,
    transcript: Annotated[bool, option("--transcript", msg("Print the attempt's transcript, not its report."))] = False,
    as_json: AsJson = False,
) -> None:
    from game.cli.exam import reviewing
    from game.school.exams.listing import review_json

    if as_json and (item or at or transcript):
        raise bad_value("--json", msg("it does not go with --item, --at or --transcript"))
    held = open_sitting(sitting)
    one = held.candidate(candidate)
    if as_json:
        write_json(review_json(held, one))
    elif item is None and at is None and not transcript:
        say(candidate_line(one), *reviewing.overview(held, one))
    else:
        reviewing.show_items(held, one, item, at, transcript)


def oral(sitting: SittingId, candidate: Who, mark: Mark, reason: Reason = "", by: By = "") -> None:
    score = whole("MARK", mark)
    held = open_sitting(sitting, by)
    one = held.candidate(candidate)
    held.oral(one, score, reason)
    _show_after(held, one)


def override(
    sitting: SittingId,
    item: ItemId,
    mark: Mark,
    candidate: Only = None,
    everyone: Everyone = False,
    clears: Annotated[bool, option("--clear-critical", _CLEARS)] = False,
    reason: Reason = "",
    by: By = "",
) -> None:
    score = whole("MARK", mark)
    held, one = _deciding(sitting, candidate, everyone, reason, by)
    held.override(one, item, score, reason, clears)
    _show_after(held, one)


def void(
    sitting: SittingId,
    item: ItemId,
    candidate: Only = None,
    everyone: Everyone = False,
    reason: Reason = "",
    by: By = "",
) -> None:
    held, one = _deciding(sitting, candidate, everyone, reason, by)
    held.void(one, item, reason)
    _show_after(held, one)


def reinstate(
    sitting: SittingId,
    item: ItemId,
    candidate: Only = None,
    everyone: Everyone = False,
    reason: Reason = "",
    by: By = "",
) -> None:
    held, one = _deciding(sitting, candidate, everyone, reason, by)
    held.restore(one, item, reason)
    _show_after(held, one)


def regrade(
    sitting: SittingId,
    candidate: Only = None,
    trial: Annotated[bool, option("--dry-run", msg("Show what would change, and record nothing."))] = False,
    reason: Reason = "",
    by: By = "",
    as_json: AsJson = False,
) -> None:
    from game.school.exams.documents import plain
    from game.school.exams.listing import who_json
    from game.school.exams.record import in_words

    if not trial:
        needed(reason)
    held = open_sitting(sitting, by)
    done = held.regrade(reason, None if candidate is None else held.candidate(candidate), bar(msg("Grading")), trial)
    if as_json:
        rows = [(r.candidate, {"changed": r.changed, "before": plain(r.before), "after": plain(r.after)}) for r in done]
        write_json([who_json(one) | row for one, row in rows])
        return
    changed = [one for one in done if one.changed]
    say_all(f"{r.candidate.name}: {in_words(plain(r.before))} → {in_words(plain(r.after))}" for r in changed)
    say(msg("Graded again: {count}. With a different verdict: {changed}.", count=len(done), changed=len(changed)))
    say(msg("Nothing was recorded.") if trial else msg("It is on the record."))


def report(sitting: SittingId, folder: Folder, by: By = "", as_json: AsJson = False) -> None:
    held = open_sitting(sitting, by)
    sealed = held.results()
    seal, paths = sealed.seal, held.write_papers(Path(folder), bar(msg("Writing")), sealed)
    if as_json:
        write_json({"seal": seal, "files": list(map(str, paths))})
    else:
        say(*paths, msg("Log seal: {seal}", seal=seal))


def verify(
    sitting: SittingId,
    seal: Annotated[str | None, option("--seal", msg("The log seal printed on the minutes."), "SEAL")] = None,
    as_json: AsJson = False,
) -> int:
    from game.school.exams.listing import verification_json

    found = open_exams().verify(sitting, seal)
    if as_json:
        write_json(verification_json(found))
    elif not found.sound:
        say(msg("The record is NOT intact."), *found.problems)
    else:
        say(msg("The record is intact. Logs: {logs}. Entries: {entries}.", logs=found.logs, entries=found.entries))
        if found.seal is not None:
            say(msg("Log seal: {seal}", seal=found.seal))
            say(msg("Entries added after this seal: {count}.", count=found.entries_after_seal))
        if seal is None:
            say(msg("Only the seal on the signed minutes shows that it was not rewritten whole: give it with --seal."))
    return 0 if found.sound else 1


def _deciding(
    sitting: str, candidate: str | None, everyone: bool, reason: str, by: str
) -> tuple["Sitting", "Candidate | None"]:
    if everyone == (candidate is not None):
        raise InputError(msg("give either --candidate or --all"))
    needed(reason)
    held = open_sitting(sitting, by)
    return held, None if candidate is None else held.candidate(candidate)


def _show_after(sitting: "Sitting", only: "Candidate | None") -> None:
    changed = [one for one in sitting.candidates() if one.result and (only is None or one.id == only.id)]
    say(msg("It is on the record."), *map(candidate_line, changed))
