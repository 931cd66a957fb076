"""Which files a check covers, and the check of one."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from game.base.errors import InputError
from game.base.text import msg
from game.content.catalogue import SUFFIXES
from game.content.document import read_document
from game.content.exam import exam_paths, read_exam
from game.content.questions import QuestionBank
from game.school.checking.depth import NORMAL, Depth
from game.school.checking.fairness import Fairness, Runs
from game.school.checking.reading import FileKind, collected, kind_in, mistakes_in
from game.school.exams.checking import exam_problems
from game.school.school import School


@dataclass(frozen=True)
class Checked:
    path: Path
    kind: FileKind | None
    problems: tuple[InputError, ...]
    runs: Runs


def files_to_check(school: School, names: Sequence[str]) -> list[Path]:
    """The files meant by these paths, folders and level ids. With none, every installed level file."""
    scenarios = school.catalogue.paths()
    if not names:
        questions, exams = QuestionBank(school.catalogue).paths(), exam_paths(school.catalogue).values()
        return [*school.catalogue.layout_paths(), *scenarios.values(), *questions, *exams]
    files: list[Path] = []
    for name in names:
        if os.path.isdir(name):
            inside = sorted(path for path in Path(name).rglob("*") if path.suffix.lower() in SUFFIXES)
            if not inside:
                raise InputError(msg("the folder holds no YAML file"), name)
            files += inside
        elif os.path.exists(name):
            files.append(Path(name))
        else:
            files.append(scenarios.get(name) or school.catalogue.level(name).path)
    return list(dict.fromkeys(files))


class Check:
    """Iterating does the work a little at a time, and gives the share done. Then `result` is set."""

    def __init__(self, school: School, path: Path, depth: Depth = NORMAL) -> None:
        self.path, self.depth = path, depth
        self.runs = Runs()
        self.result: Checked | None = None
        self._school = school

    def __iter__(self) -> Iterator[float]:
        kind = None
        problems: list[InputError] = []
        with collected(self.path, problems):
            kind = kind_in(read_document(self.path))
            problems += mistakes_in(self._school, self.path, kind)
            if kind is FileKind.SCENARIO:
                level = self._school.catalogue.level(str(self.path), examining=True)
                yield from Fairness(self._school, level, self.depth, self.runs, problems)
            elif kind is FileKind.EXAM and not problems:
                problems += exam_problems(self._school, read_exam(self.path))
        self.result = Checked(self.path, kind, tuple(problems), self.runs)


def check_file(school: School, path: Path, depth: Depth = NORMAL) -> Checked:
    check = Check(school, path, depth)
    for _share in check:
        pass
    assert check.result is not None
    return check.result
