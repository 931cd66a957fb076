"""Finding and reading question files."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from game.base.errors import InputError, unknown
from game.base.model import Model
from game.base.text import msg
from game.content.catalogue import SUFFIXES, Catalogue
from game.content.document import Origin, locate, read_document
from game.content.questions.kinds import Question, question_from_json
from game.content.traffic import one_of
from game.content.validation import placed_in, validated


class _File(Model):
    format: int = 1
    ruleset: str
    exam_only: bool = False
    questions: Annotated[tuple[dict[str, Any], ...], Field(min_length=1)]


class QuestionBank:
    """The files in `questions/<ruleset>/` of every levels folder. A ruleset's are read when first asked for."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._folders = catalogue.folders
        self._rulesets = [ruleset.name for ruleset in catalogue.registry.rulesets]
        self._read: dict[str, dict[str, Question]] = {}

    def paths(self, ruleset: str | None = None) -> list[Path]:
        names = [name for name in self._rulesets if ruleset in (None, name)]
        files = (path for name in names for top in self._folders for path in sorted(top.glob(f"questions/{name}/*")))
        return list(dict.fromkeys(path for path in files if path.suffix.lower() in SUFFIXES))

    def questions(self, ruleset: str | None = None) -> list[Question]:
        """In file order. A broken file raises `InputError`: skipping it would change an exam's pools unnoticed."""
        names = [name for name in self._rulesets if ruleset in (None, name)]
        return [question for name in names for question in self._of(name).values()]

    def question(self, question_id: str) -> Question:
        ruleset = question_id.partition("/")[0]
        if ruleset not in self._rulesets:
            raise InputError(unknown(ruleset, self._rulesets))
        known = self._of(ruleset)
        if question_id not in known:
            raise InputError(unknown(question_id, known))
        return known[question_id]

    def check(self, path: Path) -> None:
        """Raise what reading this file would raise, beside the files installed before it if it is installed too."""
        installed = [other.resolve() for other in self.paths(path.resolve().parent.name)]
        if path.resolve() not in installed:
            _collect(path, self._rulesets, {})
            return
        seen: dict[str, Origin] = {}
        ruleset = [path.resolve().parent.name]
        for earlier in installed[: installed.index(path.resolve())]:
            try:
                _collect(earlier, ruleset, seen)
            except InputError:
                continue  # That file's own check reports it.
        _collect(path, ruleset, seen)

    def _of(self, ruleset: str) -> dict[str, Question]:
        if ruleset not in self._read:
            seen: dict[str, Origin] = {}
            self._read[ruleset] = {q.id: q for path in self.paths(ruleset) for q in _collect(path, [ruleset], seen)}
        return self._read[ruleset]


def read_questions(path: Path) -> list[Question]:
    """The questions of one file, wherever it lies and whatever ruleset it names."""
    return _collect(path, None, {})


def _collect(path: Path, rulesets: list[str] | None, seen: dict[str, Origin]) -> list[Question]:
    document = read_document(path)
    file = validated(_File, document)
    if rulesets is not None:
        with placed_in(document):
            one_of(file.ruleset, rulesets, "ruleset")
    questions = []
    for fields in document["questions"]:
        if "ruleset" in fields:
            raise InputError(msg("“{name}” appears twice", name="ruleset"), *locate(fields, ("ruleset",)))
        fields.put("ruleset", file.ruleset, fields.origin)
        fields.setdefault("exam_only", file.exam_only)
        question = question_from_json(fields)
        if question.id in seen:
            first = "{}:{}".format(*seen[question.id])
            cause = msg("the id “{name}” is already used at {place}", name=question.name, place=first)
            raise InputError(cause, *fields.origins["id"])
        seen[question.id] = fields.origins["id"]
        questions.append(question)
    return questions
