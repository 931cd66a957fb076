"""What the editor's pages share: the work, the station in hand, and the line that says what went wrong."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import Text, msg
from game.content.catalogue import Catalogue
from game.railway.drawn.grid import Drawing
from game.railway.drawn.survey import Survey, survey
from game.railway.layout import Route
from game.school.authoring.layout import usage
from game.school.authoring.layout.work import Work
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, caption, marked, paragraph
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.stage import Stage


class Page(StrEnum):
    LINE = "line"
    STATION = "station"
    CONFLICTS = "conflicts"


@dataclass
class Context:
    stage: Stage
    catalogue: Catalogue
    work: Work
    wanted_station: int
    page: Page = Page.STATION
    route_name: str | None = None
    refusal: Text | None = None

    @property
    def station(self) -> int:
        """Undo may have taken the wanted one away."""
        return min(self.wanted_station, len(self.work.plan.stations) - 1)

    @property
    def station_name(self) -> str:
        return self.work.plan.stations[self.station].name

    @property
    def drawing(self) -> Drawing:
        return self.work.drawings[self.station]

    @property
    def survey(self) -> Survey:
        return survey(self.drawing)

    @property
    def routes(self) -> list[Route]:
        """Arrivals by shield, then departures by track."""
        layout = self.survey.layout
        if layout is None:
            return []
        tracks = list(next(iter(layout.stations.values())).tracks)

        def order(route: Route) -> tuple[int, ...]:
            track = tracks.index(route.track)
            return (0, route.shield, track) if route.arrival else (1, track, route.shield)

        return sorted(layout.routes.values(), key=order)

    @property
    def route(self) -> Route | None:
        return next((route for route in self.routes if route.name == self.route_name), None)

    def conflict(self, one: Route, other: Route) -> bool:
        layout = self.survey.layout
        return layout is not None and other.id in layout.conflicts[one.id]

    def choose_route(self, name: str) -> None:
        self.route_name = None if name == self.route_name else name

    def show(self, page: Page, station: int | None = None) -> None:
        self.page, self.refusal = page, None
        if station is not None and station != self.station:
            self.wanted_station, self.route_name = station, None
        self.focus_page()

    def focus_page(self) -> None:
        self.stage.focus = {Page.LINE: "strip", Page.STATION: "grid", Page.CONFLICTS: "page:conflicts"}[self.page]

    def attempt(self, change: Action) -> None:
        try:
            self.refusal = None
            change()
        except InputError as error:
            self.refusal = error.cause

    def guarded(self, change: Action, naming: usage.Naming | None, routes: Sequence[Route] = ()) -> None:
        """Make a change that takes something away, after saying what uses it."""
        levels = usage.scenarios_naming(self.catalogue, self.work.manuscript, naming) if naming else []
        if not (levels or routes):
            self.attempt(change)
            return

        def content(canvas: Canvas, width: float) -> list[Block]:
            blocks = []
            if routes:
                blocks.append(caption(canvas, msg("Routes that use it: {count}", count=len(routes)), width))
                blocks.append(paragraph(canvas, ",  ".join(r.name for r in self.routes if r in routes), width))
            if levels:
                blocks.append(caption(canvas, _("Scenarios that depend on it"), width, 12 * bool(routes)))
            return blocks + [marked(canvas, "warning", theme.AMBER, f"{v.title} ({v.id})", width) for v in levels]

        answers = Answer("cancel", _("Cancel")), Answer("confirm", _("Go ahead"), lambda: self.attempt(change))
        ask(self.stage, _("This affects something in use"), content, *answers, width=640)
