"""A scene as a picture, and the same in words."""

from functools import partial

from pygame import FRect

from game.rules.view import Label, Scene, Spot
from game.ui.desk.sprites import sprites
from game.ui.desk.state import DeskState
from game.ui.desk.viewport import Viewport
from game.ui.paint import theme
from game.ui.widgets.blocks import Block, paragraph, spaced
from game.ui.widgets.buttons import button, width_for
from game.ui.widgets.control import Action, Control
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage


def flashes(scene: Scene | None) -> bool:
    return scene is not None and any(not isinstance(shape, Label) and shape.flashing for shape in scene.shapes)


def picture(stage: Stage, rect: FRect, state: DeskState, scene: Scene, viewport: Viewport, bright: bool) -> None:
    canvas = stage.canvas
    viewport.frame(rect.inflate(-20, -4), scene)
    scale, origin = viewport.scale * canvas.scale, viewport.origin * canvas.scale
    left, top = round(origin.x), round(origin.y)
    window = None
    if viewport.level:
        # Coarse, so that dragging seldom has to draw the long lines again.
        x, y, w, h = canvas.pixels(rect).move(-left, -top)
        window = (x // 512 * 512, y // 512 * 512, w + 512, h + 512)

    def wheel(turns: float) -> None:
        viewport.zoom((turns > 0) - (turns < 0), stage.mouse)

    with canvas.clipped(rect):
        drawn = (sprite for shape in scene.shapes for sprite in sprites(shape, scale, bright, window))
        canvas.surface.fblits([(image, (left + x, top + y)) for image, (x, y) in drawn])
        stage.add(Control("scene", rect, key=viewport.key, wheel=wheel, drag=viewport.pan))
        for index, spot in enumerate(scene.spots):
            name, area, click = f"spot:{index}", viewport.place(spot.centre, spot.size), _use(stage, state, spot)
            if click is not None and stage.hovered(name):
                canvas.box(area.inflate(4, 4), None, theme.BLUE)
            stage.add(Control(name, area, click, drag=viewport.pan, tip=str(spot.tip), focusable=False))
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
