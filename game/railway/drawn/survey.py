"""All that follows from a drawing: its circuits, its routes and its problems."""

from dataclasses import dataclass
from functools import lru_cache

from game.base.model import FieldError
from game.base.text import msg
from game.railway.builder import build_layout
from game.railway.drawn import problems
from game.railway.drawn.form import written
from game.railway.drawn.grid import Drawing
from game.railway.drawn.pieces import Piece, cut
from game.railway.drawn.problems import Flaw, Problem
from game.railway.layout import Layout
from game.railway.plan import LayoutPlan

ALONE = "S"
"""The station's name in `Survey.layout`."""
_FIELDS = {
    Flaw.TRACK: "tracks",
    Flaw.MISSING_SIGNAL: "signals",
    Flaw.MISPLACED_SIGNAL: "signals",
    Flaw.BUFFER: "buffers",
    Flaw.JOINT: "joints",
}


@dataclass(frozen=True)
class Survey:
    problems: tuple[Problem, ...]
    pieces: tuple[Piece, ...] = ()
    """Empty while rails are wrongly joined."""
    layout: Layout | None = None
    """The station on a line of its own, as soon as routes can be derived."""


@lru_cache(maxsize=128)
def survey(drawing: Drawing) -> Survey:
    wrong, gaps = list(problems.joins(drawing)), list(problems.gaps(drawing))
    found = [*wrong, *gaps, *problems.ends(drawing)]
    if wrong:
        return Survey(tuple(found))
    pieces = cut(drawing)
    tracks = list(problems.tracks(drawing, pieces))
    found += [*tracks, *problems.signals(drawing, pieces), *problems.sidings(drawing, pieces)]
    if gaps or tracks:
        return Survey(tuple(found), tuple(pieces))
    station = {"name": ALONE, "km": 5, "drawing": written(drawing)}
    layout = build_layout(LayoutPlan.model_validate({"name": ALONE, "ends": ("A", "B"), "stations": [station]}))
    # Until the rest is right, missing routes are only its consequence.
    found = found or list(problems.routing(drawing, pieces, list(layout.routes.values())))
    return Survey(tuple(found), tuple(pieces), layout)


def check_drawings(plan: LayoutPlan) -> None:
    """Raise the first problem of any drawn station, at the entry of the file that it concerns."""
    for index, station in enumerate(plan.stations):
        if station.drawing and (found := survey(station.drawing.drawing()).problems):
            where = station.drawing.line_of(found[0].at, _FIELDS.get(found[0].flaw, "rails"))
            cause = msg("{field}: {cause}", field=str(found[0].at), cause=found[0].text)
            raise FieldError(cause, "stations", index, "drawing", *where)
