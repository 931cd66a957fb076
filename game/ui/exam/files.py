"""What leaves the examiner's computer or comes back to it, and the check of the record."""

from functools import partial
from pathlib import Path
from uuid import UUID

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school.exams import Sitting, Verification
from game.school.exams.envelopes import EXAM_SUFFIX, RESULT_SUFFIX
from game.school.exams.issuing import counted
from game.ui.exam.area import Area
from game.ui.exam.telling import Line, tell, tell_code
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.control import Action
from game.ui.widgets.fill_in import Ask, Values, fill_in
from game.ui.widgets.progress import Report, work_on


def write_papers(area: Area, sitting: Sitting) -> None:
    def done(paths: list[Path]) -> None:
        tell(area.stage, _("Files written"), [(True, paths[0].parent), *((True, path.name) for path in paths)])

    def start(folder: Path) -> None:
        work_on(area.stage, _("Writing the papers"), partial(sitting.write_papers, folder), done)

    choose_path(area.stage, _("Where the papers go"), Want.FOLDER, start, name=f"{_('exam')}-{sitting.id.hex[:8]}")


def export(area: Area, sitting: Sitting) -> None:
    def done(path: Path, room_code: str) -> None:
        text = msg("Announce it in the room at the start; it is shown only now. It opens {path}", path=path)
        tell_code(area.stage, _("Room code"), room_code, str(text))

    def start(path: Path) -> None:
        work_on(area.stage, _("Encrypting"), partial(sitting.export, path), partial(done, path))

    name = f"{_('exam')}-{sitting.id.hex[:8]}{EXAM_SUFFIX}"
    choose_path(area.stage, _("Export for a room with no network"), Want.NEW_FILE, start, (EXAM_SUFFIX,), name)


def import_results(area: Area, then: Action) -> None:
    def take(file: Path) -> Line:
        # One bad file must not hold back the rest of the room.
        try:
            imported = area.office.import_result(file)
        except InputError as error:
            return False, f"{file.name}: {error.cause}"
        name = imported.candidate.name
        return True, name if imported.new else msg("{line} (already imported)", line=name)

    def work(path: Path, report: Report) -> list[Line]:
        files = sorted(path.glob(f"*{RESULT_SUFFIX}")) if path.is_dir() else [path]
        return [take(file) for file in counted(files, report)] or [(False, msg("the folder holds no result file"))]

    def done(lines: list[Line]) -> None:
        then()
        tell(area.stage, _("Imported results"), lines)

    def start(path: Path) -> None:
        work_on(area.stage, _("Grading by replay"), partial(work, path), done)

    choose_path(area.stage, _("A result file, or a folder of them"), Want.FILE_OR_FOLDER, start, (RESULT_SUFFIX,))


def verify(area: Area, sitting: UUID) -> None:
    def done(found: Verification) -> None:
        lines: list[Line] = [(False, problem) for problem in found.problems]
        if found.sound:
            lines.append((True, msg("Entries checked: {number}.", number=found.entries)))
        if found.seal:
            lines.append((True, msg("Seal of the record: {seal}", seal=found.seal)))
        if found.entries_after_seal:
            lines.append((False, msg("Entries added since that seal: {number}.", number=found.entries_after_seal)))
        tell(area.stage, _("The record is sound") if found.sound else _("The record has been altered"), lines)

    def start(got: Values) -> None:
        seal = got["seal"].strip() or None
        work_on(area.stage, _("Checking the record"), lambda _report: area.exams.verify(sitting, seal), done)

    text = _("Only the seal printed on the minutes shows a record that was rewritten from end to end.")
    fill_in(area.stage, _("Verify…"), text, [Ask("seal", _("Seal from the minutes, if any"))], _("Verify"), start)
