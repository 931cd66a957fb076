"""How many candidates passed each item."""

from collections import defaultdict
from dataclasses import dataclass

from game.base.text import Text
from game.school.papers.results import ItemResult, Part, SittingResults


@dataclass(frozen=True, slots=True)
class ItemRate:
    id: str
    part: Part
    title: Text
    counted: int
    """Those who were set the item, less those for whom it was voided."""
    passed: int
    voided: int
    mean: float | None

    @property
    def percent(self) -> float | None:
        return round(100 * self.passed / self.counted, 1) if self.counted else None


def item_rates(sitting: SittingResults) -> list[ItemRate]:
    """The written part first, then by id: with pools, no one candidate's order is everybody's."""
    taken: dict[tuple[bool, str], list[ItemResult]] = defaultdict(list)
    for candidate in sitting.candidates:
        for item in candidate.items:
            taken[item.part is Part.PRACTICAL, item.id].append(item)
    return [_rate(taken[key]) for key in sorted(taken)]


def _rate(items: list[ItemResult]) -> ItemRate:
    first, counted = items[0], [item for item in items if not item.voided]
    mean = round(sum(item.score for item in counted) / len(counted), 1) if counted else None
    passed = sum(item.passed for item in counted)
    return ItemRate(first.id, first.part, first.title, len(counted), passed, len(items) - len(counted), mean)
