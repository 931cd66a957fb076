"""What a candidate's computer is given: no answer key, and nothing that names the scenario or its branch."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from game.base.text import Text, msg
from game.content.questions import Presentation, present
from game.content.resolve import setting_from
from game.rules.registry import Registry
from game.school.exams.documents import Json, plain, presentation_from, rulebook_from
from game.school.exams.frozen import FrozenExam
from game.school.exercise import Exercise
from game.store.exams import document_hash

_TELLING = ("explanation", "order", "band", "exam_only")


@dataclass(frozen=True)
class WrittenPart:
    questions: tuple[Presentation, ...]

    @property
    def title(self) -> Text:
        return msg("Written part")


@dataclass(frozen=True)
class PracticalPart:
    exercise: Exercise
    """Its setting has a neutral title, and no level, branch, source or explanation. Never show its seed."""

    @property
    def title(self) -> Text:
        return self.exercise.setting.title


@dataclass(frozen=True)
class Paper:
    title: Text
    minutes: int
    pass_mark: int
    parts: tuple[WrittenPart | PracticalPart, ...]


def paper_for(exam: FrozenExam, variant: list[Json]) -> Json:
    plan = exam.plan
    parts = [_written(exam, part) if "questions" in part else _practical(exam, part) for part in variant]
    return {"title": plain(plan.title.text()), "minutes": plan.minutes, "pass_mark": plan.pass_mark, "parts": parts}


def paper_from(data: Json, document: Callable[[str], Json], registry: Registry) -> Paper:
    parts: list[WrittenPart | PracticalPart] = []
    for part in data["parts"]:
        if "questions" in part:
            parts.append(WrittenPart(tuple(map(presentation_from, part["questions"]))))
        else:
            setting = replace(setting_from(part["setting"], registry), title=msg("Practical part"))
            rulebook = rulebook_from(document(part["rulebook"]))
            parts.append(PracticalPart(Exercise(setting, registry.kit(setting.ruleset), rulebook)))
    return Paper(Text.from_json(data["title"]), data["minutes"], data["pass_mark"], tuple(parts))


def _written(exam: FrozenExam, part: Json) -> Json:
    return {"questions": [plain(present(exam.questions[name], part["seed"])) for name in part["questions"]]}


def _practical(exam: FrozenExam, part: Json) -> Json:
    scenario = {key: value for key, value in part["setting"]["scenario"].items() if key not in _TELLING}
    setting = part["setting"] | {"level": "", "branch": "", "scenario": scenario | {"title": "", "source": ""}}
    rules = exam.rules_of(part["level"], scenario["ruleset"])
    return {"setting": setting, "rulebook": document_hash(exam.data["rulesets"][rules]["rulebook"])}
