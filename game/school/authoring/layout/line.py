"""The things along the line, and the changes to them. Positions are in metres from kilometre zero."""

from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import count, pairwise

from game.base.errors import InputError
from game.base.text import fold, msg
from game.railway.plan import LayoutPlan, metres
from game.railway.terrain import FeatureKind
from game.school.authoring.layout.work import Data, Work, checked
from game.school.authoring.values import plain, with_value

USUAL_FEATURE = 500


class Kind(StrEnum):
    STATION = "station"
    STRETCH = "stretch"
    BOUNDARY = "boundary"
    CROSSING = "crossing"
    TERRAIN = "terrain"


@dataclass(frozen=True)
class Mark:
    kind: Kind
    index: int
    """Its place among the stations or the terrain; between stations, that of the station before it."""
    at: int


def km_text(at: int) -> str:
    return f"{at // 1000}.{f'{at % 1000:03}'.rstrip('0') or 0}" if at >= 0 else f"-{km_text(-at)}"


def marks(plan: LayoutPlan) -> list[Mark]:
    found = [Mark(Kind.STATION, index, metres(station.km)) for index, station in enumerate(plan.stations)]
    for index, (low, high) in enumerate(pairwise(plan.stations)):
        found.append(Mark(Kind.STRETCH, index, metres(low.km + high.km) // 2))
        found += [Mark(kind, index, at) for kind in (Kind.BOUNDARY, Kind.CROSSING) for at in places(plan, kind, index)]
    found += [Mark(Kind.TERRAIN, index, metres(feature.km[0])) for index, feature in enumerate(plan.terrain)]
    return sorted(found, key=lambda mark: mark.at)


def places(plan: LayoutPlan, kind: Kind, index: int) -> list[int]:
    """A stretch's boundaries between block sections, or its crossings."""
    low, high = plan.stations[index : index + 2]
    stretch = plan.stretch(low, high)
    return stretch.cuts(low, high) if kind is Kind.BOUNDARY else sorted(set(map(metres, stretch.crossings)))


def add(work: Work, what: Kind | FeatureKind, at: int) -> Mark:
    plan = work.plan
    before = sum(metres(station.km) < at for station in plan.stations)
    if isinstance(what, FeatureKind):
        name = _free("Casello", [feature.name or "" for feature in plan.terrain])
        spot = {"km": km_text(at), "name": name}
        extent = spot if what is FeatureKind.LANDMARK else {"km": [km_text(at), km_text(at + USUAL_FEATURE)]}
        work.set(("terrain", len(plan.terrain)), {"kind": what.value, **extent})
        return Mark(Kind.TERRAIN, len(plan.terrain), at)
    if what is Kind.STATION:
        stations = list(work.data["stations"])
        name = _free("Stazione", [*plan.ends, *(station.name for station in plan.stations)])
        stations.insert(before, {"name": name, "km": km_text(at)})
        work.change(_with_stations(work, stations))
        return Mark(what, before, at)
    work.change(_with_place(work.data, what, before - 1, at))
    return Mark(what, before - 1, at)


def move(work: Work, mark: Mark, at: int) -> Mark:
    if at == mark.at or mark.kind is Kind.STRETCH:
        return mark
    if mark.kind is Kind.STATION:
        work.set(("stations", mark.index, "km"), km_text(at))
    elif mark.kind is Kind.TERRAIN:
        ends = [km_text(metres(km) + at - mark.at) for km in work.plan.terrain[mark.index].km]
        work.set(("terrain", mark.index, "km"), ends if len(ends) > 1 else ends[0])
    else:
        index = sum(metres(station.km) < at for station in work.plan.stations) - 1
        work.change(_with_place(_without_place(work, mark), mark.kind, index, at))
        return Mark(mark.kind, index, at)
    return replace(mark, at=at)


def remove(work: Work, mark: Mark) -> None:
    if mark.kind is Kind.STATION:
        if len(work.plan.stations) == 1:
            raise InputError(msg("A line has at least one station."))
        work.change(_with_stations(work, with_value(work.data["stations"], (mark.index,), None)))
    elif mark.kind is Kind.TERRAIN:
        work.set(("terrain",), with_value(work.data["terrain"], (mark.index,), None) or None)
    elif mark.kind is not Kind.STRETCH:
        work.change(_without_place(work, mark))


def rename_station(work: Work, index: int, name: str) -> None:
    old, data = work.plan.stations[index].name, with_value(work.data, ("stations", index, "name"), name)
    for place, stretch in enumerate(work.plan.stretches):
        data = with_value(data, ("stretches", place, "between"), [name if n == old else n for n in stretch.between])
    work.change(data)


def set_sections(work: Work, index: int, sections: int) -> None:
    """So many, of equal length."""
    work.change(_with_stretch(work.data, index, {"sections": sections, "boundaries": None}))


def _free(stem: str, taken: list[str]) -> str:
    return next(name for n in count(1) if fold(name := f"{stem} {n}") not in map(fold, taken))


def _with_place(data: Data, kind: Kind, index: int, at: int) -> Data:
    plan = checked(plain(data))
    if not 0 <= index < len(plan.stations) - 1:
        raise InputError(msg("Block signals and level crossings go between two stations."))
    return _with_places(data, kind, index, sorted({*places(plan, kind, index), at}))


def _without_place(work: Work, mark: Mark) -> Data:
    rest = [at for at in places(work.plan, mark.kind, mark.index) if at != mark.at]
    return _with_places(work.data, mark.kind, mark.index, rest)


def _with_places(data: Data, kind: Kind, index: int, positions: list[int]) -> Data:
    listed = list(map(km_text, positions)) or None
    if kind is Kind.CROSSING:
        return _with_stretch(data, index, {"crossings": listed})
    return _with_stretch(data, index, {"sections": None if listed else 1, "boundaries": listed})


def _with_stretch(data: Data, index: int, fields: Data) -> Data:
    plan = checked(plain(data))
    pair = [station.name for station in plan.stations[index : index + 2]]
    entries = [*data.get("stretches", ()), {"between": pair}]
    place = next((n for n, stretch in enumerate(plan.stretches) if set(stretch.between) == set(pair)), len(entries) - 1)
    changed: Data = with_value(data, ("stretches", place), {**entries[place], **fields})
    return changed


def _with_stations(work: Work, stations: list[Data]) -> Data:
    """Stretches that are split or joined keep their crossings, and get the usual block sections."""
    data = {**work.data, "stations": stations, "stretches": None}
    old = {
        frozenset(s.between): entry
        for s, entry in zip(work.plan.stretches, work.data.get("stretches", ()), strict=True)
    }
    crossings = sorted(km for stretch in work.plan.stretches for km in stretch.crossings)
    stretches = []
    for low, high in pairwise(checked(plain(data)).stations):
        within = [km_text(metres(km)) for km in crossings if low.km <= km < high.km]
        fresh = {"between": [low.name, high.name], "crossings": within} if within else None
        stretches.append(old.get(frozenset((low.name, high.name)), fresh))
    return {**data, "stretches": list(filter(None, stretches)) or None}
