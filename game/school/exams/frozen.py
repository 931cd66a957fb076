"""An exam with its questions, levels, procedures and weights copied into it, so that later edits cannot reach it."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.model import FieldError
from game.base.text import Text, msg
from game.content.catalogue import SUFFIXES, Catalogue, Level
from game.content.document import Mapping, Sequence, locate
from game.content.exam import ExamFile, ExamPlan, LevelChoice, PartPlan
from game.content.questions import Question, QuestionBank, question_from_json, question_to_json, read_questions
from game.content.traffic import one_of
from game.content.validation import placed_in
from game.rules.procedure import Rulebook
from game.school.exams.documents import Json, plain, rulebook_from
from game.school.exams.local import local_rulesets
from game.school.school import School

_TELLING = ("briefing", "objective")


class FrozenExam:
    """`data` is the document that the sitting's log names."""

    def __init__(self, data: Json) -> None:
        self.data = data
        self.id: str = data["id"]
        self.plan = ExamPlan.model_validate(data["plan"])

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {name: question_from_json(question) for name, question in self.data["questions"].items()}

    @cached_property
    def rulebooks(self) -> dict[str, Rulebook]:
        return {name: rulebook_from(ruleset["rulebook"]) for name, ruleset in self.data["rulesets"].items()}

    def rules_of(self, level: str, ruleset: str) -> str:
        """The key in `rulebooks`: a level that uses local versions has a rulebook of its own."""
        return level if level in self.data["rulesets"] else ruleset

    def edition(self, ruleset: str) -> Text:
        return Text.from_json(self.data["rulesets"][ruleset]["edition"])

    def caution(self, ruleset: str) -> Text | None:
        kept = self.data["rulesets"][ruleset]["caution"]
        return Text.from_json(kept) if kept else None

    def texts(self, field: str) -> tuple[Text, ...]:
        """Every ruleset's `edition` or `caution`."""
        found = (Text.from_json(ruleset[field]) for ruleset in self.data["rulesets"].values() if ruleset[field])
        return tuple({text.en: text for text in found}.values())

    def level(self, catalogue: Catalogue, name: str) -> Level:
        kept = self.data["levels"][name]
        level = catalogue.level_from(_placed(kept["scenario"], name), Path(name), name)
        return replace(level, examining=True, frozen_layout=kept["layout"] and _placed(kept["layout"], name))


def freeze(school: School, exam: ExamFile) -> FrozenExam:
    bank, plan = QuestionBank(school.catalogue), exam.plan
    questions: dict[str, Question] = {}
    levels: dict[str, Level] = {}
    pools: dict[str, list[Any]] = {}
    for index, part in enumerate(plan.parts):
        pool = pools[part.id] = []
        for place, choice in enumerate(part.levels):
            with _at(exam, "parts", index, "levels", place):
                level = school.catalogue.level(_beside(exam, choice.level), examining=True)
                if levels.setdefault(level.id, level).document != level.document:
                    raise FieldError(msg("“{name}” appears twice", name=level.id))
                for _setting in school.catalogue.every_variant(level):
                    pass
                role = one_of(choice.role or level.roles[0], level.roles, "role")
                pool.append({"level": level.id, "role": role, "branches": _branches(level, choice, plan.band_of(part))})
        if part.questions:
            # No question is in two parts, so nobody is asked the same one twice.
            own = {q.id: q for q in _questions(exam, index, bank) if q.id not in questions}
            with _at(exam, "parts", index):
                own = _enough(own, part, plan)
            pool += own
            questions |= own
    used = [level.ruleset for level in levels.values()] + [question.ruleset for question in questions.values()]
    with _at(exam, "parts"):
        kits = {name: school.registry.kit(name) for name in used}
    return FrozenExam(
        {
            "id": exam.id,
            "plan": plain(plan),
            "pools": pools,
            "questions": {name: question_to_json(question) for name, question in questions.items()},
            "levels": {
                name: {"scenario": level.document, "layout": school.catalogue.layout_of(level)}
                for name, level in levels.items()
            },
            "rulesets": {
                name: {
                    "edition": plain(school.rulebook(kit).edition(kit.ruleset.edition)),
                    "caution": plain(kit.ruleset.caution),
                    "rulebook": plain(school.rulebook(kit)),
                }
                for name, kit in kits.items()
            }
            | local_rulesets(school, exam, levels.values()),
        }
    )


@contextmanager
def _at(exam: ExamFile, *where: str | int) -> Iterator[None]:
    try:
        with placed_in(exam.document, *where):
            yield
    except InputError as error:
        if error.line is not None:
            raise
        cause = error.cause if error.file is None else msg("{field}: {cause}", field=error.file, cause=error.cause)
        raise InputError(cause, *locate(exam.document, where)) from None


def _beside(exam: ExamFile, name: str) -> str:
    return str(exam.path.parent / name) if Path(name).suffix.lower() in SUFFIXES else name


def _branches(level: Level, choice: LevelChoice, band: int) -> list[str]:
    for name in choice.branches:
        if level.uses[one_of(name, level.uses, "branches")].band != band:
            raise FieldError(msg("“{name}” has nothing in band {band}", name=name, band=band), "branches")
    branches = list(choice.branches) or [name for name, use in level.uses.items() if use.band == band]
    if not branches:
        raise FieldError(msg("“{name}” has nothing in band {band}", name=level.id, band=band))
    role = level.heading.roles[choice.role or level.roles[0]]
    for field in _TELLING:
        told = [level.heading.branches.get(name, {}).get(field) for name in branches]
        if getattr(role, field) is None and any(text != told[0] for text in told):
            cause = msg(
                "the branches of “{name}” differ in “{field}”, which would give them away", name=level.id, field=field
            )
            raise FieldError(cause)
    return branches


def _questions(exam: ExamFile, index: int, bank: QuestionBank) -> list[Question]:
    found: list[Question] = []
    for place, name in enumerate(exam.plan.parts[index].questions):
        with _at(exam, "parts", index, "questions", place):
            if Path(name).suffix.lower() in SUFFIXES:
                found += read_questions(Path(_beside(exam, name)))
            elif "/" in name:
                found.append(bank.question(name))
            else:
                found += bank.questions(one_of(name, dict.fromkeys(path.parent.name for path in bank.paths())))
    return found


def _enough(questions: dict[str, Question], part: PartPlan, plan: ExamPlan) -> dict[str, Question]:
    for topic in part.topics:
        one_of(topic, sorted({question.topic for question in questions.values()}), "topics")
    counts = plan.counts(part)
    pool = {
        name: question
        for name, question in questions.items()
        if (not part.topics or question.topic in part.topics) and (not counts or question.band in counts)
    }
    held = Counter(question.band for question in pool.values())
    for band, count in counts.items():
        if held[band] < count:
            cause = msg(
                "{count} questions of band {band} are needed, and there are {held}",
                count=count,
                band=band,
                held=held[band],
            )
            raise FieldError(cause, "draw")
    if not pool:
        raise FieldError(msg("earlier parts take all of these questions"), "questions")
    return pool


def _placed(value: Any, name: str) -> Any:
    """Plain JSON as the document that `read_document` would give."""
    origin = (name, 1)
    if isinstance(value, dict):
        fields = Mapping(origin)
        for key, item in value.items():
            fields.put(key, _placed(item, name), origin)
        return fields
    if isinstance(value, list):
        items = Sequence(origin)
        for item in value:
            items.put(_placed(item, name), origin)
        return items
    return value
