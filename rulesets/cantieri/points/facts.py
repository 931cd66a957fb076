"""Facts about a job on points."""

from typing import Any

from game.rules import Knowledge
from rulesets.cantieri.points.memory import AtPoints


def job_detail(known: Knowledge, part: str) -> Any:
    """Its `station`, `points` or `by_hand`; for the agent its `minutes`; for the DM its `agent` and `position`."""
    return known.recall(AtPoints).job.get(part)


def job_requested(known: Knowledge) -> bool:
    """The station master has been told in writing that the points will be impassable."""
    return known.recall(AtPoints).requested


def job_granted_from(known: Knowledge) -> int | None:
    """The moment stated in the nulla osta, if one stands."""
    return known.recall(AtPoints).granted_from


def lever_notified(known: Knowledge) -> bool:
    """The station master has written notice that the lever will be out of use."""
    return known.recall(AtPoints).lever_notified


def blades_ordered(known: Knowledge) -> str:
    """The position that the station master has laid down for the blades, if any."""
    return known.recall(AtPoints).position_ordered


def blades_clamped(known: Knowledge) -> str:
    """The position in which I have clamped them, if any."""
    return known.recall(AtPoints).clamped


def maintainer_called(known: Knowledge) -> bool:
    """The signalling maintainer has been asked to come."""
    return known.recall(AtPoints).maintainer_called


def maintainer_attends(known: Knowledge) -> bool:
    """The signalling maintainer is at the points."""
    return known.recall(AtPoints).maintainer_here


def job_started(known: Knowledge) -> bool:
    """The gang has gone onto the points."""
    return known.recall(AtPoints).started


def job_finished(known: Knowledge) -> bool:
    """The work is done and the gang is clear."""
    return known.recall(AtPoints).finished


def job_handed_back(known: Knowledge) -> bool:
    """Since the work began I have confirmed that the impediment has ceased."""
    return known.recall(AtPoints).ceased


def job_wants_throw(known: Knowledge) -> bool:
    """The gang is waiting for the points to be thrown."""
    return known.recall(AtPoints).wants_throw
