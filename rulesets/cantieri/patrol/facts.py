"""Facts about protecting a spot on the line. A `side` is named by the station that lies that way."""

from math import inf

from game.rules import Knowledge
from rulesets.cantieri.patrol import formulas
from rulesets.cantieri.patrol.memory import OnPatrol
from rulesets.cantieri.patrol.spot import FLARE_BURNS
from rulesets.cantieri.site.sighting import STOP_DISTANCE
from rulesets.cantieri.toolkit.wording import parities
from rulesets.cantieri.worded import km, metres


def _far_enough(known: Knowledge, side: str | None, position: int) -> bool:
    spot = known.recall(OnPatrol).spot
    way = spot.side_of(side)
    return way is not None and spot.beyond(way, position) >= STOP_DISTANCE


def _sides(known: Knowledge) -> list[str]:
    """The sides to protect: one with a train known to be coming first, then as the timetable has them."""
    mine = known.recall(OnPatrol)
    spot = mine.spot

    def urgency(side: str) -> tuple[bool, float]:
        trains = [mine.answers.get(side), *(train for train, where in mine.heard.items() if where == side)]
        coming = any(train and train not in mine.stopped for train in trains)
        times = (spot.due_at(s) for s in known.timetable.values() if s.direction is not spot.side_of(side))
        return not coming, min((time for time in times if time and time >= mine.found_at), default=inf)

    return sorted(map(spot.station, spot.sides), key=urgency)


def spot_detail(known: Knowledge, part: str) -> str:
    """Its `km`, `from`, `to`, `metres`, `track`, `speed`, `cause` or `minutes`, or the `caller` who names it."""
    spot = known.recall(OnPatrol).spot
    places = {"km": km(spot.low), "from": km(spot.low), "to": km(spot.high), "metres": spot.high - spot.low}
    details = {**places, "caller": f"AGENTE {known.post.id.upper()}"}
    return str(details[part] if part in details else getattr(spot, part))


def spot_is_obstacle(known: Knowledge) -> bool:
    """No train can pass it, however slowly."""
    return known.recall(OnPatrol).spot.is_obstacle


def spot_left(known: Knowledge) -> bool:
    """I have lifted the protection."""
    return known.recall(OnPatrol).left


def shunt_issued(known: Knowledge) -> bool:
    """The line has automatic or radio block, so I carry the shorting device."""
    return known.layout.block in ("ba", "radio")


def spot_shunted(known: Knowledge) -> bool:
    """The device is on every track concerned."""
    mine = known.recall(OnPatrol)
    return mine.shunted >= set(parities(mine.spot.track))


def spot_measures_begun(known: Knowledge) -> bool:
    """I have already taken some measure other than the shorting device."""
    return known.recall(OnPatrol).acted


def away_from_spot(known: Knowledge, kilometre: str | None) -> bool:
    """This kilometre, or with none the place that I am at or bound for, is not beside the spot."""
    mine = known.recall(OnPatrol)
    return mine.spot.side_at(metres(kilometre) if kilometre else mine.bound_for) is not None


def telephone_at_hand(known: Knowledge) -> bool:
    """I can call from where I am."""
    return known.recall(OnPatrol).has_telephone


def is_alarm(known: Knowledge, text: str | None) -> bool:
    """These words raise the alarm."""
    return formulas.sounds_alarm(text or "")


def side_signalled(known: Knowledge, side: str | None) -> bool:
    """A stop signal stands on this side, at the regulation distance or beyond."""
    return any(_far_enough(known, side, at) for at in known.recall(OnPatrol).signals)


def side_protected(known: Knowledge, side: str) -> bool:
    """It has its stop signal; or its station has stopped departures, and any train that had left has stopped."""
    mine = known.recall(OnPatrol)
    return side_signalled(known, side) or mine.answers.get(side) in ("", *mine.stopped)


def side_to_protect(known: Knowledge) -> str | None:
    """The most urgent side that is still open."""
    return next((side for side in _sides(known) if not side_protected(known, side)), None)


def side_to_alarm(known: Knowledge) -> str | None:
    """The most urgent open side whose station I have not called."""
    mine = known.recall(OnPatrol)
    called = mine.alarmed | set(mine.answers)
    return next((side for side in _sides(known) if side not in called and not side_signalled(known, side)), None)


def alarm_unanswered(known: Knowledge) -> bool:
    """A station that I have called has yet to say whether a train has left."""
    mine = known.recall(OnPatrol)
    return any(side in mine.alarmed and side not in mine.answers for side in _sides(known))


def stop_signal_km(known: Knowledge, side: str | None) -> str | None:
    """Where the stop signal belongs on this side."""
    spot = known.recall(OnPatrol).spot
    way = spot.side_of(side)
    return None if way is None else km(spot.out(way, STOP_DISTANCE))


def bound_for_signal(known: Knowledge, side: str | None) -> bool:
    """I am at the regulation distance on this side, or on my way to it."""
    return _far_enough(known, side, known.recall(OnPatrol).bound_for)


def gone_towards(known: Knowledge, side: str) -> bool:
    """I have set off on this side."""
    mine = known.recall(OnPatrol)
    return mine.spot.side_at(mine.bound_for) is mine.spot.side_of(side)


def agent_walking(known: Knowledge) -> bool:
    """I have not yet got to where I am going."""
    return known.recall(OnPatrol).walking


def agent_idle_for(known: Knowledge) -> int:
    """Seconds for which I have stood doing nothing, other than at the regulation distance."""
    mine = known.recall(OnPatrol)
    busy = mine.walking or any(bound_for_signal(known, side) for side in _sides(known))
    return 0 if busy else known.now - mine.busy_at


def flare_burning(known: Knowledge) -> bool:
    """I have a flare alight."""
    lit = known.recall(OnPatrol).flare_lit
    return lit is not None and not known.reached(lit + FLARE_BURNS)


def train_upon_me(known: Knowledge, train: str) -> bool:
    """It has stopped, or has come as near as a hand signal is seen from."""
    mine = known.recall(OnPatrol)
    return train in mine.close or train in mine.stopped


def driver_told(known: Knowledge, train: str) -> bool:
    """I have told its driver why I stopped it."""
    return train in known.recall(OnPatrol).explained
