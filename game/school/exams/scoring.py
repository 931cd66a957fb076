"""From the marks of the items to a result. A result is stored when it is reached, and never worked out again."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction
from typing import Any

from game.base.text import Text, msg
from game.content.exam import ExamPlan, Share
from game.school.exams.documents import Json


class Failure(StrEnum):
    UNSAFE = "unsafe"
    MINIMUM = "minimum"
    MARK = "mark"

    @property
    def text(self) -> Text:
        return _FAILURES[self]


_FAILURES = {
    Failure.UNSAFE: msg("A critical finding or an accident fails the exam whatever the mark."),
    Failure.MINIMUM: msg("A part is below its minimum mark."),
    Failure.MARK: msg("The final mark is below the pass mark."),
}


@dataclass(frozen=True)
class ItemMark:
    """A question or a practical part, with the commission's decisions applied."""

    id: str
    """A question's id, or a practical part's."""
    part: str
    subject: str
    """The question's id, or the level's."""
    practical: bool
    score: int
    computed: int
    """What the program gave."""
    passed: bool
    unsafe: bool
    """It has a critical finding or harm."""
    voided: bool = False

    def is_named(self, name: str) -> bool:
        return name in (self.id, self.part, self.subject)


@dataclass(frozen=True)
class Result:
    """Marks run from 0 to 100."""

    passed: bool | None
    """None while the oral mark is awaited, or if every item is void."""
    score: int | None
    written: int | None
    practical: int | None
    oral: int | None
    parts: dict[str, int | None]
    failure: Failure | None

    @classmethod
    def from_json(cls, data: Json) -> "Result":
        return replace(cls(**data), failure=data["failure"] and Failure(data["failure"]))


def marks_of(items: Iterable[Json], decisions: Sequence[Mapping[str, Any]], pass_mark: int) -> list[ItemMark]:
    """Of several decisions on an item, the last one stands."""
    marks = []
    for item in items:
        named = item["id"], item["part"], item["subject"], "trace" in item
        mark = ItemMark(*named, item["score"], item["score"], item["passed"], item["unsafe"])
        last = next((decision for decision in reversed(decisions) if mark.is_named(decision["item"])), None)
        if last is not None and last["action"] == "void":
            mark = replace(mark, voided=True)
        elif last is not None and last["action"] == "override":
            unsafe = mark.unsafe and not last["clears"]
            mark = replace(mark, score=last["score"], unsafe=unsafe, passed=last["score"] >= pass_mark and not unsafe)
        marks.append(mark)
    return marks


def result_of(plan: ExamPlan, marks: Sequence[ItemMark], oral: int | None) -> Result:
    counted = [mark for mark in marks if not mark.voided]
    means = {part.id: _mean([(1, m.score) for m in counted if m.part == part.id]) for part in plan.parts}
    written = [(part, mean) for part in plan.parts if part.questions and (mean := means[part.id]) is not None]
    practical = [(part, mean) for part in plan.parts if part.levels and (mean := means[part.id]) is not None]
    shares: list[tuple[Share, Fraction]] = [*written, *practical]
    if plan.oral is not None and oral is not None:
        shares.append((plan.oral, Fraction(oral)))
    undecided = not counted or (plan.oral is not None and oral is None)
    score = None if undecided else _weighted(shares)
    failure = None
    if any(mark.unsafe for mark in counted):
        failure = Failure.UNSAFE
    elif any(_rounded(mean) < share.minimum for share, mean in shares):
        failure = Failure.MINIMUM
    elif score is not None and score < plan.pass_mark:
        failure = Failure.MARK
    passed = False if failure else None if undecided else True
    parts = {name: None if mean is None else _rounded(mean) for name, mean in means.items()}
    return Result(passed, score, _weighted(written), _weighted(practical), oral, parts, failure)


def _mean(weighted: Sequence[tuple[int, int | Fraction]]) -> Fraction | None:
    total = sum(weight for weight, _mark in weighted)
    return Fraction(sum(weight * mark for weight, mark in weighted)) / total if total else None


def _weighted(shares: Sequence[tuple[Share, Fraction]]) -> int | None:
    mean = _mean([(share.weight, mark) for share, mark in shares])
    return None if mean is None else _rounded(mean)


def _rounded(mark: Fraction) -> int:
    """A half goes up, where `round` would take it to the even number."""
    return int(mark + Fraction(1, 2))
