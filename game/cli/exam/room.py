"""The commands of the exam room, with or without a network."""

from pathlib import Path
from typing import Annotated, Any

from game.base.errors import InputError
from game.base.paths import home
from game.base.text import msg
from game.cli.exam.asking import ask, at_keyboard, open_exams, open_office, open_sitting, open_supervisor
from game.cli.exam.parameters import By, Folder, Reason, SittingId, Who, needed, whole
from game.cli.exam.progress import bar
from game.cli.output import say, say_all, warn, write_json
from game.cli.parameters import AsJson, argument, option

_FILE = msg("An exported exam, in a room with no network.")
_OUT = msg("Where the result file goes. The default is “results” in the data folder.")
_RECORDED = msg("It is on the record.")


def sit(
    file: Annotated[str | None, argument("FILE", _FILE)] = None,
    out: Annotated[str | None, option("--out", _OUT, "FOLDER")] = None,
) -> int:
    from game.cli.exam.hall import Hall, welcome
    from game.school.exams import Stage
    from game.school.exams.run import ALREADY_SAT, NEEDS_CONSENT

    exams = open_exams()
    room_code = "" if file is None else ask(msg("Room code:"), hidden=False)
    code = ask(msg("Personal code:"), hidden=False)
    admission = exams.admit(code) if file is None else exams.open_file(Path(file), room_code, code)
    if admission.candidate.stage is Stage.FINISHED:
        raise InputError(ALREADY_SAT)
    if admission.needs_consent and at_keyboard():
        say(NEEDS_CONSENT)
        supervisor = open_supervisor(exams, str(admission.sitting), "")
        supervisor.consent(admission.candidate, ask(msg("Reason, for the record:"), hidden=False))
    say_all(welcome(admission))
    if at_keyboard():
        ask(msg("Press Enter to start the countdown."), hidden=False)
    run = exams.sit(code)
    Hall(run).sit()
    if run.finish is not None and admission.exported:
        path = exams.write_result(run.ticket, home() / "results" if out is None else Path(out))
        say(msg("Give this file to the examiner: {path}", path=path))
    return 1 if run.finish is None else 0


def extra(
    sitting: SittingId,
    candidate: Who,
    minutes: Annotated[str, argument("MINUTES", msg("How many minutes more."))],
    reason: Reason = "",
    by: By = "",
) -> None:
    more, reason = whole("MINUTES", minutes), needed(reason)
    supervisor = open_supervisor(open_exams(), sitting, by)
    supervisor.grant_time(supervisor.candidate(candidate), more, reason)
    say(_RECORDED)


def resume(
    sitting: SittingId,
    candidate: Who,
    minutes: Annotated[str, option("--minutes", msg("How many minutes more."), "N")] = "0",
    reason: Reason = "",
    by: By = "",
) -> None:
    more, reason = whole("--minutes", minutes), needed(reason)
    supervisor = open_supervisor(open_exams(), sitting, by)
    supervisor.consent(supervisor.candidate(candidate), reason, more)
    say(_RECORDED, msg("The candidate goes on by entering the same code."))


def close(sitting: SittingId, candidate: Who, reason: Reason = "", by: By = "") -> None:
    needed(reason)
    supervisor = open_supervisor(open_exams(), sitting, by)
    supervisor.close(supervisor.candidate(candidate), reason)
    say(_RECORDED)


def export(
    sitting: SittingId,
    file: Annotated[str, argument("FILE", msg("The file to write, such as aula.vlexam."))],
    by: By = "",
    as_json: AsJson = False,
) -> None:
    held = open_sitting(sitting, by)
    room_code = held.export(Path(file), bar(msg("Encrypting")))
    if as_json:
        write_json({"path": file, "room_code": room_code, "supervisor_code": held.supervisor_code})
    else:
        say(file, msg("Room code, to announce at the start: {code}. It is shown only now.", code=room_code))
        say(msg("Supervisor's code, not for candidates: {code}", code=held.supervisor_code))


def collect(folder: Folder, as_json: AsJson = False) -> None:
    paths = list(map(str, open_exams().collect(Path(folder))))
    if as_json:
        write_json(paths)
    else:
        say_all(paths or [msg("No exam from a file has been finished on this computer.")])


def import_results(
    paths: Annotated[list[str], argument("PATH...", msg("Result files, or folders that hold them."))],
    by: By = "",
    as_json: AsJson = False,
) -> int:
    from game.cli.exam.judging import candidate_line
    from game.school.exams.envelopes import RESULT_SUFFIX
    from game.school.exams.listing import candidate_json

    files: list[Path] = []
    for path in map(Path, paths):
        if not (found := sorted(path.rglob(f"*{RESULT_SUFFIX}")) if path.is_dir() else [path]):
            raise InputError(msg("the folder holds no result file"), str(path))
        files += found
    office = open_office(by)
    told: list[dict[str, Any]] = []
    for file in files:
        # One bad file must not hold back the rest of the room.
        try:
            imported = office.import_result(file)
        except InputError as error:
            warn(error)
            told.append({"path": str(file), "new": False, "candidate": None, "error": str(error.cause)})
            continue
        told.append(
            {"path": str(file), "new": imported.new, "candidate": candidate_json(imported.candidate), "error": None}
        )
        if not as_json:
            line = candidate_line(imported.candidate)
            say(line if imported.new else msg("{line} (already imported)", line=line))
    if as_json:
        write_json(told)
    return 2 if any(one["error"] for one in told) else 0
