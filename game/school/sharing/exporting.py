"""Gathering files into a pack, each with the user's own files that it needs."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from game.base.errors import InputError
from game.base.files import read_text
from game.base.paths import home
from game.base.text import msg
from game.content.catalogue import SUFFIXES
from game.content.document import read_document
from game.content.exam import exam_paths, read_exam
from game.content.questions import QuestionBank, read_questions
from game.school.authoring.saving import write_atomically
from game.school.checking import files_to_check
from game.school.checking.reading import FileKind, kind_in
from game.school.school import School
from game.school.sharing.pack import Pack, encoded, kind_at
from game.school.sharing.vetting import installed_folders, vet


def own_files() -> list[Path]:
    """All that the user has and that a pack can hold."""
    levels = ("layouts/*", "scenarios/*/*", "questions/*/*", "exams/*")
    patterns = [*(f"levels/{pattern}" for pattern in levels), "procedures/**/*"]
    return [path for pattern in patterns for path in sorted(home().glob(pattern)) if path.suffix.lower() in SUFFIXES]


def files_named(school: School, names: Sequence[str]) -> list[Path]:
    """By path, by folder, or by the id of a scenario, a layout or an exam. With no names, all the user's own."""
    ids = {path.stem: path for path in reversed(school.catalogue.layout_paths())} | exam_paths(school.catalogue)
    files = [
        path
        for name in names
        for path in ([ids[name]] if name in ids and not os.path.exists(name) else files_to_check(school, [name]))
    ]
    return files if names else own_files()


def export_pack(school: School, files: Sequence[Path], out: Path, replace: bool = False) -> list[str]:
    """The result is what the pack holds."""
    if not files:
        raise InputError(msg("there is nothing of your own to put in a pack"))
    if os.path.lexists(out) and not replace:
        raise InputError(msg("it exists already"), str(out))
    pack: Pack = {}
    waiting = list(files)
    for path in waiting:
        name, text = _name_of(path), read_text(path)
        if name not in pack:
            waiting += (need for need in _needs(school, path, kind_at(name)) if not _is_installed(school, need))
        if pack.setdefault(name, text) != text:
            raise InputError(msg("“{name}” appears twice", name=name), str(path))
    data = encoded(pack, out)
    vet(school, pack, out, beside_own=False)
    write_atomically(out, data)
    return sorted(pack)


def _name_of(path: Path) -> str:
    document = read_document(path)
    folders = {
        FileKind.LAYOUT: "levels/layouts",
        FileKind.SCENARIO: f"levels/scenarios/{document.get('ruleset', '')}",
        FileKind.QUESTIONS: f"levels/questions/{document.get('ruleset', '')}",
        FileKind.EXAM: "levels/exams",
        FileKind.PROCEDURE: "procedures",
    }
    suffix = path.suffix.lower() if path.suffix.lower() in SUFFIXES else SUFFIXES[0]
    name = f"{folders.get(kind_in(document), 'parts')}/{path.stem}{suffix}"
    if kind_at(name) is None:
        raise InputError(msg("a pack cannot hold a file named “{name}”", name=name[:120]), str(path))
    return name


def _is_installed(school: School, path: Path) -> bool:
    return any(path.resolve().is_relative_to(folder.resolve()) for folder in installed_folders(school))


def _needs(school: School, path: Path, kind: FileKind | None) -> Iterator[Path]:
    catalogue = school.catalogue
    if kind is FileKind.SCENARIO:
        layout = catalogue.layout_of(catalogue.level(str(path), examining=True))
        yield from [] if layout is None else [Path(layout.origin[0])]
    elif kind is FileKind.EXAM:
        scenarios, bank = catalogue.paths(), QuestionBank(catalogue)
        for part in read_exam(path).plan.parts:
            yield from (scenarios[choice.level] for choice in part.levels if choice.level in scenarios)
            for name in part.questions:
                for file in bank.paths(name.partition("/")[0]):
                    if "/" not in name or any(question.id == name for question in read_questions(file)):
                        yield file
