"""Reading every file of a pack as it would be read once imported, with nothing yet written to the data folder."""

import copy
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from game.base.errors import InputError
from game.base.files import read_text
from game.base.paths import home
from game.base.text import msg
from game.content.catalogue import SUFFIXES
from game.content.document import locate, read_document
from game.content.exam import read_exam
from game.content.questions import QuestionBank
from game.content.traffic import one_of
from game.content.validation import placed_in
from game.school.checking.reading import FileKind, collected, kind_in, mistakes_in
from game.school.school import School
from game.school.sharing.pack import Pack, kind_at


def vet(school: School, pack: Pack, file: Path, beside_own: bool) -> None:
    """Raise the first mistake. `beside_own` adds the user's levels, which whoever receives a pack will not have."""
    with TemporaryDirectory() as folder:
        stage = Path(folder)
        for name, text in {**(_own_levels(pack) if beside_own else {}), **pack}.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_bytes(text.encode())
        staged = copy.copy(school)
        staged.catalogue = copy.copy(school.catalogue)
        staged.catalogue.folders = [*installed_folders(school), stage / "levels"]
        for name in pack:
            problems: list[InputError] = []
            with collected(stage / name, problems):
                problems += _mistakes(staged, stage / name, kind_at(name), school)
            for problem in problems:
                place = Path(problem.file or stage / name)
                shown = f"{file}/{place.relative_to(stage).as_posix()}" if place.is_relative_to(stage) else str(place)
                raise InputError(problem.cause, shown, problem.line)


def installed_folders(school: School) -> list[Path]:
    return [folder for folder in school.catalogue.folders if folder != home() / "levels"]


def _own_levels(pack: Pack) -> Pack:
    """Without those that the pack would replace."""
    own, replaced = {}, {Path(name).with_suffix("") for name in pack}
    for path in (home() / "levels").rglob("*"):
        name = path.relative_to(home())
        if kind_at(name.as_posix()) is not None and name.with_suffix("") not in replaced:
            with suppress(InputError):
                own[name.as_posix()] = read_text(path)
    return own


def _mistakes(staged: School, path: Path, kind: FileKind | None, school: School) -> Iterator[InputError]:
    document = read_document(path)
    if kind_in(document) is not kind:
        raise InputError(msg("a file of this kind does not belong in this folder"), *document.origin)
    if kind is FileKind.EXAM:
        _names_no_files(path)
    yield from mistakes_in(staged, path, kind)
    if kind in (FileKind.SCENARIO, FileKind.QUESTIONS):
        with placed_in(document):
            ruleset = one_of(document["ruleset"], [path.parent.name], "ruleset")
        if kind is FileKind.QUESTIONS and _bank_reads(school, ruleset):
            # An id may clash with one in a file that is read after this one.
            QuestionBank(staged.catalogue).questions(ruleset)


def _bank_reads(school: School, ruleset: str) -> bool:
    with suppress(InputError):
        QuestionBank(school.catalogue).questions(ruleset)
        return True
    return False


def _names_no_files(path: Path) -> None:
    """A path could lead anywhere on the computer that imports it."""
    exam = read_exam(path)
    for index, part in enumerate(exam.plan.parts):
        for name in (*part.questions, *(choice.level for choice in part.levels)):
            steps = name.replace("\\", "/").split("/")
            if Path(name).suffix.lower() in SUFFIXES or len(steps) > 2 or ":" in name or {"", ".", ".."} & {*steps}:
                cause = msg("in a pack an exam names levels and questions by id, not by a path: {name}", name=name[:80])
                raise InputError(cause, *locate(exam.document, ("parts", index)))
