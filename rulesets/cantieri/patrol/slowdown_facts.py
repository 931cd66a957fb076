"""Facts about a sudden slowdown."""

from game.rules import Knowledge
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.memory import OnPatrol
from rulesets.cantieri.worded import metres
from rulesets.circolazione import Correspondence


def _notified_at(known: Knowledge, station: str) -> int | None:
    """When the station was sent a sound notice, with no unsound one since."""
    since = None
    for call in known.recall(OnPatrol).calls:
        if (call["to"], call["channel"], call["formula"]) == (station, "dispaccio", formulas.SLOWDOWN.id):
            slots = (call[name] for name in ("velocita", "binario", "inizio", "estesa", "senso"))
            since = (since or call.time) if slowdown_notice_covers(known, *slots) else None
    return since


def slowdown_stations(known: Knowledge) -> list[str]:
    """Those to notify: the two either side, or the one within whose home signals all of it lies."""
    mine = known.recall(OnPatrol)
    if not mine.has_spot or mine.spot.is_obstacle:
        return []
    legal = mine.spot.sides[0]
    return [mine.spot.within] if mine.spot.within else [mine.spot.station(side) for side in (legal, legal.opposite)]


def slowdown_whole_km(known: Knowledge, part: str) -> str:
    """The `start` or the `extent` of the fewest whole kilometres that take it in."""
    spot = known.recall(OnPatrol).spot
    start = spot.low // 1000
    return str(start if part == "start" else -(-spot.high // 1000) - start)


def are_whole_km(known: Knowledge, start: str, extent: str) -> bool:
    """Neither has a fraction of a kilometre."""
    return metres(start) % 1000 == metres(extent) % 1000 == 0


def slowdown_order_covers(known: Knowledge, speed: str, first: str, last: str) -> bool:
    """This speed is low enough, and these two kilometres take in the whole defect."""
    spot = known.recall(OnPatrol).spot
    low, high = sorted((metres(first), metres(last)))
    return 0 < int(speed) <= spot.speed and low <= spot.low and spot.high <= high


def slowdown_notice_covers(known: Knowledge, speed: str, track: str, start: str, extent: str, way: str) -> bool:
    """The same of a dispatch, which must also name the right track."""
    low, high = formulas.notified_span({"inizio": start, "estesa": extent, "senso": way})
    covers = slowdown_order_covers(known, speed, str(low / 1000), str(high / 1000))
    return covers and known.recall(OnPatrol).spot.on_track(track)


def slowdown_notified(known: Knowledge, station: str) -> bool:
    """I have sent this station a dispatch that covers the defect."""
    return _notified_at(known, station) is not None


def slowdown_confirmed_by(known: Knowledge, station: str) -> bool:
    """Since then it has confirmed by dispatch that trains will be advised, and I have registered that."""
    since = _notified_at(known, station)
    return since is not None and any(
        entry.party == station and entry.content["formula"] == formulas.ADVISED.id and entry.time >= since
        for entry in known.recall(Correspondence).register.values()
        if entry.complete and not entry.outgoing
    )


def slowdown_confirmed(known: Knowledge) -> bool:
    """Every station that had to has confirmed."""
    return all(slowdown_confirmed_by(known, station) for station in slowdown_stations(known))


def driver_ordered(known: Knowledge, train: str) -> bool:
    """I have given its driver orders."""
    return train in known.recall(OnPatrol).ordered


def driver_awaits_orders(known: Knowledge) -> bool:
    """A train that I stopped has had none yet."""
    mine = known.recall(OnPatrol)
    return bool(mine.stopped - mine.ordered)
