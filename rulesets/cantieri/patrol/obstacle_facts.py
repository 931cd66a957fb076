"""Facts about reporting an obstacle, and its removal."""

from game.rules import Event, Knowledge
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.memory import OnPatrol
from rulesets.cantieri.worded import km, metres

_REPORTS = (formulas.REPORT.id, formulas.BLOCKED.id)


def _calls(known: Knowledge, station: str, *wordings: str) -> list[Event]:
    return [call for call in known.recall(OnPatrol).calls if call["to"] == station and call["formula"] in wordings]


def _right(known: Knowledge, call: Event) -> bool:
    return obstacle_track_right(known, call["binario"]) and obstacle_place_right(known, call["km"])


def obstacle_station(known: Knowledge, which: str) -> str:
    """The `nearer` or the `farther` of the two stations."""
    spot = known.recall(OnPatrol).spot
    both_ends = sorted((spot.line.low, spot.line.high), key=lambda name: abs(known.layout.places[name] - spot.middle))
    return both_ends[which == "farther"]


def obstacle_track_right(known: Knowledge, track: str | None) -> bool:
    """This names every track that it blocks."""
    return known.recall(OnPatrol).spot.on_track(track)


def obstacle_place_right(known: Knowledge, kilometre: str | None) -> bool:
    """This kilometre is at the obstacle."""
    return kilometre is not None and known.recall(OnPatrol).spot.side_at(metres(kilometre)) is None


def obstacle_mentioned(known: Knowledge) -> bool:
    """I have made some report of it, right or wrong."""
    return any(call["formula"] in _REPORTS for call in known.recall(OnPatrol).calls)


def obstacle_reported(known: Knowledge, station: str) -> bool:
    """I have told this station where it is, by any means."""
    return any(_right(known, call) for call in _calls(known, station, *_REPORTS))


def blockage_registered(known: Knowledge, station: str) -> bool:
    """I have sent this station the dispatch that describes the blockage."""
    calls = _calls(known, station, formulas.BLOCKED.id)
    return any(call["channel"] == "dispaccio" and _right(known, call) for call in calls)


def obstacle_removed(known: Knowledge) -> bool:
    """I know that it is gone."""
    return known.recall(OnPatrol).removed


def line_telephone_km(known: Knowledge) -> str | None:
    """Where the telephone is, unless I have one with me or am at it or on my way."""
    mine = known.recall(OnPatrol)
    at = mine.spot.telephone
    return None if at is None or mine.spot.has_telephone(mine.bound_for) else km(at)


def removal_reported(known: Knowledge, station: str) -> bool:
    """I have told this station that it is gone, by any means."""
    return bool(_calls(known, station, formulas.REMOVED.id, formulas.RESUME.id))


def resumption_authorised(known: Knowledge, station: str) -> bool:
    """I have sent this station the dispatch that lets trains run again."""
    return any(call["channel"] == "dispaccio" for call in _calls(known, station, formulas.RESUME.id))
