"""A user of the window: everything goes through pygame's own event queue."""

import pygame

from game.base.text import fold
from game.rules.formula import SlotKind
from game.ui.app import App


class Driver:
    def __init__(self, school, size=(1280, 720), start=None, language_forced=False):
        pygame.display.init()
        self.app = App(school, pygame.Surface(size, depth=32), language_forced, start)
        self.stage = self.app.stage
        self.frame()

    @property
    def state(self):
        return self.stage.screen.state

    @property
    def session(self):
        return self.state.session

    @property
    def lines(self):
        return [f"{action.channel} {action.content}".strip() for action in self.session.actions]

    def frame(self, seconds=0):
        return self.app.frame(pygame.event.get(), seconds)

    def wait(self, seconds):
        for _ in range(round(seconds * 4)):
            self.frame(0.25)

    def post(self, kind, **fields):
        pygame.event.post(pygame.Event(kind, fields))

    def has(self, name):
        return self.stage.find(name) is not None

    def pixel(self, point):
        return tuple(round(value * self.stage.canvas.scale) for value in point)

    def point(self, name):
        """Move the mouse onto a control, turning the wheel until it is in sight."""
        for _ in range(80):
            control = self.stage.find(name)
            if control is not None and control.visible.h >= min(control.rect.h, 20) - 0.01:
                self.post(pygame.MOUSEMOTION, pos=self.pixel(control.visible.center))
                self.frame()
                return self.pixel(control.visible.center)
            lists = [c for c in self.stage.controls if c.wheel and c.key]
            around = next(c for c in lists[::-1] if control is None or c.rect.left < control.rect.x < c.rect.right)
            self.post(pygame.MOUSEMOTION, pos=self.pixel(around.rect.center))
            self.post(pygame.MOUSEWHEEL, y=1 if control and control.rect.y < around.rect.y else -1)
            self.frame()
        raise AssertionError(f"{name} never came into sight")

    def click(self, *names):
        for name in names:
            position = self.point(name)
            self.post(pygame.MOUSEBUTTONDOWN, pos=position, button=1)
            self.post(pygame.MOUSEBUTTONUP, pos=position, button=1)
            self.frame()

    def spot(self, wanted):
        """The control of the first spot that `wanted` accepts."""
        return next(f"spot:{index}" for index, spot in enumerate(self.state.desk.scene.spots) if wanted(spot))

    def on_axis(self, value):
        axis, viewport = self.state.desk.scene.axis, self.stage.screen.board.viewport
        x = axis.x0 + (value - axis.value0) / (axis.value1 - axis.value0) * (axis.x1 - axis.x0)
        return self.pixel((viewport.origin.x + x * viewport.scale, self.stage.find("scene").rect.centery))

    def carry(self, name, position):
        """Pick a control up and take it there, without letting go."""
        self.post(pygame.MOUSEBUTTONDOWN, pos=self.point(name), button=1)
        self.post(pygame.MOUSEMOTION, pos=position)
        self.frame()

    def let_go(self, position):
        self.post(pygame.MOUSEBUTTONUP, pos=position, button=1)
        self.frame()

    def press(self, key, mod=0):
        self.post(pygame.KEYDOWN, key=key, mod=mod)
        self.post(pygame.KEYUP, key=key, mod=mod)
        self.frame()

    def enter(self):
        self.press(pygame.K_RETURN)

    def type(self, text, mod=0):
        for letter in text:
            self.post(pygame.KEYDOWN, key=ord(letter.lower()), mod=mod)
            self.post(pygame.TEXTINPUT, text=letter)
        self.frame()

    def tab_to(self, name):
        for _ in range(80):
            if self.stage.focus == name:
                return
            self.press(pygame.K_TAB)
        raise AssertionError(f"Tab never reaches {name}")

    def use(self, *names):
        for name in names:
            self.tab_to(name)
            self.enter()

    def give_by_mouse(self, line, type_slots=False):
        channel, _, content = line.partition(" ")
        if channel == "tasti":
            self.click(*(f"key:{key}" for word in content.split() for key in (word if word.isdigit() else [word])))
            return
        draft = self.state.desk.draft(line)
        self.click(f"tab:{draft.form.tab}")
        if len(self.state.forms) > 1:
            self.click(f"form:{self.state.forms.index(draft.form)}")
        if draft.recipient:
            self.click("recipient", f"option:{draft.recipient}")
        if self.has("formula"):
            self.click("formula", f"option:{draft.formula.id}")
        for slot in draft.formula.slots:
            name, value = f"slot:{slot.name}", draft.values[slot.name]
            if slot.kind is SlotKind.CHOICE:
                self.click(name, f"option:{value}")
            elif type_slots:
                self.click(name)
                self.type(value)
            else:
                self.click(f"{name}/keys", *(f"letter:{letter}" for letter in value), "letter:done")
        self.click("submit")

    def give_by_keyboard(self, line):
        channel, _, content = line.partition(" ")
        if channel == "tasti":
            self.press(pygame.K_ESCAPE)
            self.type(content.removesuffix(" INV").lower())
            self.enter()
            return
        draft = self.state.desk.draft(line)
        self.press(pygame.K_F2 + [tab.id for tab in self.state.tabs].index(draft.form.tab))
        if len(self.state.forms) > 1:
            self.use(f"form:{self.state.forms.index(draft.form)}")
        if draft.recipient:
            self._pick("recipient", [name for name, _ in draft.form.recipients].index(draft.recipient))
        if self.has("formula"):
            self._pick("formula", draft.form.formulas.index(draft.formula))
        for slot in draft.formula.slots:
            self.tab_to(f"slot:{slot.name}")
            self.type(fold(draft.values[slot.name]) if slot.kind is SlotKind.CHOICE else draft.values[slot.name])
            if slot.kind is SlotKind.CHOICE:
                self.enter()
        self.use("submit")

    def play(self, give, wait, until=lambda line: False):
        """Do each step as it falls due, as a trainee who knows the rules would."""
        for _ in range(400):
            line = self.session.guidance().line
            if self.session.complete or self.session.over or (line and until(line)):
                return line
            if line is None:
                wait()
            else:
                give(line)
                assert fold(self.lines[-1]) == fold(line)
        raise AssertionError("the scenario never ends")

    def skip_to(self, start):
        """Play until the step that is due starts with these words, and return its line."""
        return self.play(self.state.send, lambda: self.press(pygame.K_F10), lambda line: line.startswith(start))

    def _pick(self, name, index):
        self.use(name)
        self.press(pygame.K_HOME)
        for _ in range(index):
            self.press(pygame.K_DOWN)
        self.enter()
