"""A train's run as phases of constant acceleration, so that the simulation can jump from event to event."""

from bisect import bisect_right
from math import inf, sqrt
from typing import NamedTuple

# Illustrative performance, in m/s².
ACCELERATION = 0.6
BRAKING = 0.6
EMERGENCY_BRAKING = 1.1
NEAR = 1e-4


class Phase(NamedTuple):
    time: float
    position: float
    speed: float
    acceleration: float


class Limit(NamedTuple):
    start: float
    end: float
    speed: float


class Run(NamedTuple):
    """The last phase is a standstill."""

    phases: tuple[Phase, ...]

    @property
    def rest(self) -> Phase:
        return self.phases[-1]

    def at(self, time: float) -> tuple[float, float]:
        """Position and speed."""
        start, position, speed, acceleration = self.phases[bisect_right(self.phases, (time, inf)) - 1]
        elapsed = time - start
        return position + (speed + acceleration * elapsed / 2) * elapsed, max(0.0, speed + acceleration * elapsed)

    def reaches(self, target: float) -> float:
        """When the head gets to `target`; never, if it stops short."""
        if target > self.rest.position + NEAR:
            return inf
        start, position, speed, acceleration = next(
            (phase for phase in reversed(self.phases) if phase.position <= target), self.phases[0]
        )
        distance = max(0.0, target - position)
        if not acceleration:
            return start + (distance / speed if speed else 0)
        return start + (sqrt(max(0.0, speed * speed + 2 * acceleration * distance)) - speed) / acceleration


def standing(time: float, position: float) -> Run:
    return Run((Phase(time, position, 0, 0),))


def plan_run(time: float, position: float, speed: float, top: float, limits: list[Limit], stop: float) -> Run:
    """The fastest run to a stand at `stop`. A train that cannot stop there brakes as hard as it can, and overruns."""
    room = stop - position
    if room <= NEAR and speed < 0.1:
        return standing(time, position)
    needed = speed * speed / (2 * room) if room > NEAR else inf
    if needed >= BRAKING:
        braking = min(needed, EMERGENCY_BRAKING)
        rest = Phase(time + speed / braking, position + speed * speed / (2 * braking), 0, 0)
        return Run((Phase(time, position, speed, -braking), rest))
    edges = sorted({position, stop, *(e for limit in limits for e in limit[:2] if position < e < stop)})
    caps = [min([top, *(limit.speed for limit in limits if limit.start <= e < limit.end)]) for e in edges[:-1]]
    exits = [0.0] * len(caps)
    for index in range(len(caps) - 1, 0, -1):
        reachable = sqrt(exits[index] ** 2 + 2 * BRAKING * (edges[index + 1] - edges[index]))
        exits[index - 1] = min(caps[index - 1], caps[index], reachable)
    phases = []
    for index, cap in enumerate(caps):
        for distance, acceleration in _legs(edges[index + 1] - edges[index], speed, cap, exits[index]):
            if distance > NEAR / 10:
                phases.append(Phase(time, position, speed, acceleration))
                after = sqrt(max(0.0, speed * speed + 2 * acceleration * distance))
                time, position, speed = time + 2 * distance / (speed + after), position + distance, after
    return Run((*phases, Phase(time, stop, 0, 0)))


def _legs(length: float, speed: float, cap: float, leave: float) -> list[tuple[float, float]]:
    """Distances and accelerations that cover `length` under `cap` and end no faster than `leave`."""
    if speed * speed - 2 * BRAKING * length >= leave * leave:
        return [(length, -BRAKING)]
    if speed * speed + 2 * ACCELERATION * length <= leave * leave:
        return [(length, ACCELERATION)]
    summit = 2 * ACCELERATION * BRAKING * length + BRAKING * speed * speed + ACCELERATION * leave * leave
    peak = min(cap * cap, summit / (ACCELERATION + BRAKING))
    rate = ACCELERATION if peak >= speed * speed else -BRAKING
    first, last = (peak - speed * speed) / (2 * rate), (peak - leave * leave) / (2 * BRAKING)
    return [(first, rate), (length - first - last, 0.0), (last, -BRAKING)]
