"""A scene as a picture, and the same in words."""

from functools import partial

from pygame import FRect

from game.rules.view import Scene, Spot
from game.ui.desk.film import Film
from game.ui.desk.pointer import Pointer
from game.ui.desk.state import DeskState
from game.ui.desk.viewport import Viewport
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, paragraph, spaced
from game.ui.widgets.buttons import button, width_for
from game.ui.widgets.control import Action, Control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


def picture(
    stage: Stage, rect: FRect, state: DeskState, scene: Scene, viewport: Viewport, pointer: Pointer, bright: bool
) -> None:
    canvas = stage.canvas
    viewport.frame(rect.inflate(-16, 0), scene)
    area = canvas.pixels(rect)
    film = stage.kept("scene/film", area.size, lambda: Film(area.size, canvas.surface))
    origin = viewport.origin * canvas.scale - area.topleft
    film.expose(
        scene.shapes, viewport.scale * canvas.scale, (round(origin.x), round(origin.y)), bright, viewport.level > 0
    )

    def wheel(turns: float) -> None:
        viewport.zoom((turns > 0) - (turns < 0), stage.mouse)

    with canvas.clipped(rect):
        canvas.surface.blit(film.surface, area)
        traced = scene.axis is not None
        stage.add(Control("scene", rect, key=viewport.key, wheel=wheel, drag=viewport.pan, traced=traced))
        scale, (left, top) = viewport.scale, viewport.origin
        # What can be dragged lies on top, so that nothing is in the way of picking it up.
        for index, spot in sorted(enumerate(scene.spots), key=lambda pair: pair[1].drag is not None):
            (x, y), (w, h), name = spot.centre, spot.size, f"spot:{index}"
            place = FRect(left + (x - w / 2) * scale, top + (y - h / 2) * scale, w * scale, h * scale)
            click = _use(stage, state, spot) if spot.key or spot.line else None
            control = Control(name, place, click, drag=viewport.pan, tip=spot.tip, focusable=False, traced=traced)
            if spot.drag is not None and traced and state.hands_on:
                control.drag, control.drop = partial(pointer.carry, spot), partial(pointer.drop, stage)
            if (click or control.drop) and stage.hovered(name):
                canvas.box(place.inflate(4, 4), None, theme.BLUE)
            stage.add(control)
    stage.ring("scene", rect.inflate(-14, -8))


def words(stage: Stage, rect: FRect, state: DeskState, scene: Scene) -> None:
    """Spots that send a line become buttons here, where the keyboard reaches them."""
    width = rect.w - 32

    def deed(index: int, spot: Spot) -> Block:
        label = str(spot.tip)
        size = min(width, width_for(stage, label, theme.BODY)), 34
        click = _use(stage, state, spot)

        def paint(x: float, y: float) -> None:
            button(stage, f"deed:{index}", FRect((x, y + 3), size), label, click, style=theme.BODY)

        return Block(40, paint, interactive=True)

    lines = spaced([paragraph(stage.canvas, line, width) for line in scene.words], 4)
    scroll(stage, "words", rect, [*lines, *(deed(*pair) for pair in enumerate(scene.spots) if pair[1].line)], margin=4)


def _use(stage: Stage, state: DeskState, spot: Spot) -> Action | None:
    def press(label: str) -> None:
        stage.focus = "echo"
        state.press(label)

    if state.hands_on and spot.key is not None:
        return partial(press, spot.key)
    return partial(state.send, spot.line) if state.hands_on and spot.line is not None else None
