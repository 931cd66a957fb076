"""How the station master fits a job on points between trains. The margins are ours."""

from game.railway import Route
from game.rules import Knowledge, hhmm
from rulesets.cantieri.points.memory import AtPoints

_NO_ROUTES_BEFORE = 180
_AFTER_A_TRAIN = 300
_BEFORE_A_TRAIN = 600


def _touches(known: Knowledge, route: Route) -> bool:
    job = known.recall(AtPoints).job
    machine = f"{job['station']}:{int(job['points']):02}"
    lies = (*route.points, *route.flank, *route.zone_points)
    return any(lie.machine == machine for lie in lies)


def job_may_start_at(known: Knowledge) -> str:
    """Soon, or after the next train over the points if that is nearly due."""
    layout, station = known.layout, known.post.station
    ways = {(r.direction, r.track) for r in layout.routes.values() if r.station == station and _touches(known, r)}
    calls = ((service.direction, service.call(station)) for service in known.timetable.values())
    moment = known.now + _NO_ROUTES_BEFORE
    for arrives, departs in sorted((c.arrives, c.departs) for way, c in calls if c and (way, c.track) in ways):
        if arrives - _BEFORE_A_TRAIN < moment < departs + _AFTER_A_TRAIN:
            return hhmm(departs + _AFTER_A_TRAIN + 59)
    return hhmm(moment + 59)


def route_meets_job(known: Knowledge, route: str | None) -> bool:
    """This route needs the points, and the moment of my nulla osta is at hand or past."""
    granted, found = known.recall(AtPoints).granted_from, known.layout.routes.get(route or "")
    if granted is None or found is None:
        return False
    return _touches(known, found) and known.reached(granted - _NO_ROUTES_BEFORE)
