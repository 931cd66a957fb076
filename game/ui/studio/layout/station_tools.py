"""What each tool does to a station's drawing. Mouse and keyboard both end here, with places in columns and rows."""

from contextlib import suppress
from math import floor

from game.base.errors import InputError
from game.base.text import msg
from game.railway.drawn.grid import ROWS, Drawing, Node, Rail, level_rail
from game.rules.view import Point
from game.school.authoring.layout import parts, usage
from game.school.authoring.layout.parts import Joint, Part, Track
from game.ui.studio.layout.context import Context
from game.ui.studio.layout.sheet import Tool
from game.ui.studio.layout.station_picture import part_at

TOOLS = SELECT, RAILS, POINTS, TRACK, SIGNAL, BUFFER, JOINT, ERASE = (
    Tool(
        "select",
        msg("Select"),
        msg("Click a part or press Enter on it. Drag or Shift+arrows move it, F flips it, Del deletes it."),
    ),
    Tool(
        "rails",
        msg("Draw track"),
        msg("Drag from one dot to another, or click each (Enter). Points form where tracks meet."),
    ),
    Tool(
        "points",
        msg("Points"),
        msg("Click between two rows: beside one track it makes points, between two a crossover."),
    ),
    Tool("track", msg("Receiving track"), msg("Click a level stretch: it gets a numeral and its departure signals.")),
    Tool("signal", msg("Signal"), msg("Click an entry or the end of a receiving track. F turns the signal round.")),
    Tool("buffer", msg("Buffer stop"), msg("Click a loose end, or a bend to make trap points.")),
    Tool(
        "joint",
        msg("Joint"),
        msg("Click a dot to divide a track circuit. Points, signals and bends divide them already."),
    ),
    Tool("erase", msg("Eraser"), msg("Drag along a track, or click both ends (Enter), to take it up.")),
)


class StationTools:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.tool = SELECT
        self.anchor: Node | None = None
        """Where the line being drawn or erased starts."""
        self._selected: Part | None = None
        self._cursor = Node(context.drawing.width // 2, -1)

    @property
    def selected(self) -> Part | None:
        return self._selected if self._selected in parts.parts_of(self._context.drawing) else None

    @property
    def cursor(self) -> Node:
        return self.snap(self._cursor)

    def snap(self, at: Point) -> Node:
        x, y = round(at[0]), round(at[1])
        return Node(min(max(x, 0), self._context.drawing.width), min(max(y, ROWS[0]), ROWS[-1]))

    def go_to(self, at: Point) -> None:
        self._cursor = self.snap(at)

    def select(self, part: Part | None) -> None:
        self._selected = part

    def take(self, tool: Tool) -> None:
        self.tool, self.anchor, self._context.refusal = tool, None, None
        self._context.stage.focus = "grid"

    def let_go(self) -> bool:
        """Give up the line, else the tool, else the selection. False if there was none of them."""
        busy = bool(self.anchor or self.tool is not SELECT or self.selected or self._context.route)
        if self.anchor is None and self.tool is SELECT:
            self._selected = self._context.route_name = None
        self.take(self.tool if self.anchor else SELECT)
        return busy

    def preview(self, at: Point) -> list[Part]:
        with suppress(InputError):
            return [part for part in self._made(at) if all(node.y in ROWS for node in _nodes(part))]
        return []

    def use(self, at: Point) -> None:
        context = self._context
        self.go_to(at)
        context.refusal = None
        if self.tool is SELECT:
            self._selected = part_at(context.drawing, at)
        elif self.tool in (RAILS, ERASE) and self.anchor is None:
            self.anchor = self.cursor
        else:
            context.attempt(lambda: self._apply(at))
            self.anchor = None

    def use_at_cursor(self) -> None:
        """Selecting again picks the next of the parts that touch the cursor."""
        node = self.cursor
        if self.tool is SELECT:
            near = [part for part in parts.parts_of(self._context.drawing) if node in _nodes(part)]
            index = near.index(self.selected) + 1 if self.selected in near else 0
            self._selected = near[index % len(near)] if near else None
        else:
            self.use(node)

    def move(self, across: int, down: int) -> None:
        if self.selected and (across or down):
            self._swap(self.selected, parts.shifted(self.selected, across, down))

    def flip(self) -> None:
        if self.selected and (turned := parts.flipped(self.selected)):
            self._swap(self.selected, turned)

    def delete(self) -> None:
        if self.selected:
            self._remove([self.selected])

    def redraw(self, drawing: Drawing) -> None:
        self._context.work.draw(self._context.station, drawing)

    def _made(self, at: Point) -> list[Part]:
        drawing, node = self._context.drawing, self.snap(at)
        if self.tool in (RAILS, ERASE):
            laid = parts.path(drawing, self.anchor, node) if self.anchor else []
            if self.anchor not in (None, node) and not laid:
                raise InputError(msg("Too steep: track climbs one row for each column."))
            return [rail for rail in laid if self.tool is RAILS or rail in drawing.rails]
        if self.tool is POINTS:
            across = 1 if at[0] >= node.x else -1
            down = (1 if at[1] > node.y else -1) if at[1] != node.y else 1 if node.y <= 0 else -1
            return [Rail(*sorted((node, Node(node.x + across, node.y + down))))]
        if self.tool is TRACK:
            return parts.track_for(drawing, Node(floor(at[0]), node.y))
        if self.tool is SELECT:
            return []
        if node not in drawing.nodes:
            raise InputError(msg("There is no track here."))
        if self.tool is BUFFER:
            return parts.buffer_for(drawing, node)
        return [parts.signal_for(drawing, node) if self.tool is SIGNAL else Joint(node)]

    def _apply(self, at: Point) -> None:
        made = self._made(at)
        if self.tool is ERASE:
            self._remove(made)
        elif made:
            self.redraw(parts.added(self._context.drawing, made))
            self._selected = None if self.tool is RAILS else made[0]

    def _swap(self, old: Part, new: Part) -> None:
        def change() -> None:
            self.redraw(parts.swapped(self._context.drawing, old, new))
            self._selected = new
            self.go_to(parts.node_of(new))

        self._context.attempt(change)

    def _remove(self, doomed: list[Part]) -> None:
        context, drawing = self._context, self._context.drawing
        naming = usage.tracks(context.station_name, usage.tracks_using(drawing, doomed))
        context.guarded(
            lambda: self.redraw(parts.removed(drawing, doomed)), naming, usage.routes_using(drawing, doomed)
        )


def _nodes(part: Part) -> tuple[Node, ...]:
    return part if isinstance(part, Rail) else level_rail(part.at) if isinstance(part, Track) else (part.at,)
