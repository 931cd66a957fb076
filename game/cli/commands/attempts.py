"""`vialibera attempts`."""

from typing import TYPE_CHECKING, Annotated, Any

from game.base.errors import InputError, unknown
from game.base.text import msg
from game.cli.opening import open_school
from game.cli.output import say, say_all, write_data, write_json
from game.cli.parameters import AsJson, argument, bad_value, option
from game.cli.staff import guard_results

if TYPE_CHECKING:
    from game.school import AttemptSummary, Person, School

_ID = msg("The attempt to show; the first characters of its id are enough.")


def attempts(
    attempt: Annotated[str | None, argument("ID", _ID)] = None,
    name: Annotated[str | None, option("--name", msg("Only this person's attempts."), "NAME")] = None,
    level: Annotated[str | None, option("--level", msg("Only the attempts at this level id."), "LEVEL")] = None,
    transcript: Annotated[bool, option("--transcript", msg("Print the attempt's transcript, not its report."))] = False,
    as_json: AsJson = False,
) -> None:
    from game.cli.debrief import attempt_line, show_report
    from game.content.transcript import write_transcript

    if transcript and (attempt is None or as_json):
        raise bad_value("--transcript", msg("it needs an attempt's id, and does not go with --json"))
    school = open_school()
    found = school.attempts(None if name is None else _person(school, name), level)
    guard_results(school, found if attempt is None else [_with_id(found, attempt)])
    if attempt is not None:
        chosen = _with_id(found, attempt)
        outcome = school.outcome(chosen.id)
        if transcript:
            heading = f"# {chosen.level} --seed {chosen.seed} --role {chosen.role}"
            write_data(f"{' '.join(heading.split())}\n{write_transcript(outcome.actions)}")
        else:
            caution = school.registry.kit(outcome.trace.setting.ruleset).ruleset.caution
            show_report(outcome, chosen.edition, as_json, with_timeline=True, caution=caution)
    elif as_json:
        write_json(list(map(_plain, found)))
    elif found:
        say_all(f"{one.id.hex[:8]}  {one.person}, {attempt_line(one)}" for one in found)
    else:
        say(msg("No attempts yet."))


def _person(school: "School", name: str) -> "Person":
    person = school.roll.named(name)
    if person is None:
        raise bad_value("--name", unknown(name, [known.name for known in school.people()]))
    return person


def _with_id(found: list["AttemptSummary"], start: str) -> "AttemptSummary":
    matching = [one for one in found if start and str(one.id).startswith(start.lower())]
    if not matching:
        raise InputError(msg("there is no attempt “{id}”", id=start))
    if len(matching) > 1:
        raise InputError(msg("the ids of several attempts begin with “{id}”", id=start))
    return matching[0]


def _plain(attempt: "AttemptSummary") -> dict[str, Any]:
    return {
        "id": str(attempt.id),
        "name": attempt.person,
        "level": attempt.level,
        "title": str(attempt.title),
        "role": attempt.role,
        "seed": attempt.seed,
        "mode": attempt.mode.value,
        "started": attempt.started.isoformat(timespec="seconds"),
        "score": attempt.score,
        "passed": attempt.passed,
        "interrupted": attempt.interrupted,
    }
