"""Taking mouse and key events to the controls of the last frame."""

import pygame
from pygame import Event, Vector2

from game.ui.widgets.control import Control, is_enter, is_shortcut
from game.ui.widgets.stage import Stage

_ARROWS = {pygame.K_LEFT: (-1, 0), pygame.K_RIGHT: (1, 0), pygame.K_UP: (0, -1), pygame.K_DOWN: (0, 1)}
_MODIFIERS = range(pygame.K_LCTRL, pygame.K_RGUI + 1)
DRAG_THRESHOLD = 4


class Router:
    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self._pressed: Control | None = None
        self._held: Control | None = None
        self._grip = Vector2()
        self._dragging = False
        self._enter_held = False
        self._shortcut_held = False

    def handle(self, event: Event) -> None:
        stage = self._stage
        match event.type:
            case pygame.MOUSEMOTION:
                self._move(event.pos)
                return
            case pygame.WINDOWLEAVE:
                stage.point_at(None)
                return
            case pygame.MOUSEBUTTONDOWN if event.button == pygame.BUTTON_LEFT:
                self._press(event.pos)
                return
            case pygame.MOUSEBUTTONUP if event.button == pygame.BUTTON_LEFT:
                self._release(event.pos)
            case pygame.MOUSEWHEEL:
                self._turn(getattr(event, "precise_y", event.y))
            case pygame.KEYUP:
                self._enter_held &= not is_enter(event)
                self._shortcut_held = False
                return
            case pygame.KEYDOWN if is_enter(event) and self._enter_held:
                # A key held a moment too long must not also answer the question that it opened.
                return
            case pygame.KEYDOWN if event.key not in _MODIFIERS:
                self._enter_held |= is_enter(event)
                self._shortcut_held = is_shortcut(event)
                stage.by_keyboard, stage.exploring = True, False
                self._key(event)
            # X11 reports Ctrl with a digit as text too, and it must not press that key of the apparatus.
            case pygame.TEXTINPUT if not self._shortcut_held:
                focused = stage.find(stage.focus)
                if focused is not None and focused.write is not None:
                    stage.refresh(focused.id)
                    focused.write(event.text)
                else:
                    stage.top.write(stage, event.text)
            case _:
                return
        stage.hush()

    def _turn(self, turns: float) -> None:
        for control in self._stage.under_mouse():
            if control.wheel is not None:
                control.wheel(turns)
                self._stage.refresh(control.id)
                return

    def _move(self, position: tuple[int, int]) -> None:
        stage = self._stage
        stage.mouse = position[0] / stage.canvas.scale, position[1] / stage.canvas.scale
        moved = Vector2(stage.mouse) - self._grip
        if self._held is not None and self._held.drag and (self._dragging or moved.length() > DRAG_THRESHOLD):
            self._dragging, self._grip = True, Vector2(stage.mouse)
            self._held.drag(moved.x, moved.y)
            stage.refresh(self._held.id)
            return
        under = next(iter(stage.under_mouse()), None)
        if stage.by_keyboard and under is not None and under.tip and not stage.hovered(under.id):
            stage.by_keyboard = False
        stage.point_at(under)

    def _press(self, position: tuple[int, int]) -> None:
        self._held = None
        self._move(position)
        under = self._stage.under_mouse()
        self._pressed = next(iter(under), None)
        self._held = next((control for control in under if control.drag or control.click), None)
        self._grip, self._dragging = Vector2(self._stage.mouse), False

    def _release(self, position: tuple[int, int]) -> None:
        stage, pressed, dragged = self._stage, self._pressed, self._dragging
        held, self._pressed, self._held, self._dragging = self._held, None, None, False
        self._move(position)
        if dragged and held is not None and held.drop is not None:
            held.drop()
        stage.by_keyboard = False
        control = stage.hover
        if dragged or pressed is None or control is None or control.id != pressed.id:
            return
        if control.focusable:
            stage.focus = control.id
        if control.click is not None:
            stage.refresh(control.id)
            control.click()

    def _key(self, event: Event) -> None:
        stage = self._stage
        focused = stage.find(stage.focus)
        stage.refresh(stage.focus)
        if focused is not None and focused.key is not None and focused.key(event):
            return
        if event.key == pygame.K_TAB:
            self._step(focused, -1 if event.mod & pygame.KMOD_SHIFT else 1)
        elif event.key in _ARROWS and focused is not None:
            self._towards(focused, Vector2(_ARROWS[event.key]))
        elif focused is not None and focused.click is not None and _activates(event, focused):
            focused.click()
        elif event.key == pygame.K_ESCAPE and stage.screen_keys:
            stage.screen_keys = False
        else:
            stage.top.key(stage, event)

    def _step(self, focused: Control | None, by: int) -> None:
        stops = [c for c in self._stage.controls if (c.focusable and c.tab_stop) or c is focused]
        if stops:
            self._focus(stops[(stops.index(focused) + by) % len(stops) if focused else min(by, 0)])

    def _towards(self, focused: Control, way: Vector2) -> None:
        def distance(control: Control) -> float:
            one, other = focused.rect, control.rect
            across = max(other.left - one.right, one.left - other.right, 0)
            down = max(other.top - one.bottom, one.top - other.bottom, 0)
            skew = Vector2(other.center).distance_to(one.center) / 100
            return skew + (across + 4 * down if way.x else down + 4 * across)

        def ahead(control: Control) -> bool:
            reach = abs(way.dot(focused.rect.size)) / 2
            return way.dot(Vector2(control.rect.center) - focused.rect.center) > reach

        candidates = [control for control in self._stage.controls if control.focusable and ahead(control)]
        if candidates:
            self._focus(min(candidates, key=distance))

    def _focus(self, control: Control) -> None:
        self._stage.focus, self._stage.exploring = control.id, True
        if control.reveal is not None:
            control.reveal(control.rect)


def _activates(event: Event, control: Control) -> bool:
    return not is_shortcut(event) and (is_enter(event) or (event.key == pygame.K_SPACE and control.write is None))
