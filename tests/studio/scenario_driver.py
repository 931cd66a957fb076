"""An instructor at the scenario editor: everything goes through pygame's own event queue."""

import pygame

from tests.ui.driver import Driver


class Author(Driver):
    @property
    def editor(self):
        return self.stage.screen

    @property
    def data(self):
        return self.editor.manuscript.data

    @property
    def problems(self):
        return {".".join(map(str, where)): str(text) for where, text in self.editor.review.problems.items()}

    def to_studio(self):
        self.app.show_scenarios()
        self.frame()
        self.click("studio")
        return self

    def open_copy(self, level):
        self.to_studio().click(f"file:{level}", "open")
        return self

    def new_scenario(self, title, ruleset="circolazione", layout="valdora", post="Valdora"):
        self.click("kind:scenario", "new")
        self.type(title)
        self.choose(ruleset=ruleset, layout=layout, post=post)
        self.click("confirm")
        return self

    def choose(self, above="", /, **values):
        for name, value in values.items():
            self.click(f"{above}{name.rstrip('_')}", f"option:{value}")

    def ctrl(self, letter):
        self.press(ord(letter), pygame.KMOD_LCTRL)

    def fill(self, name, text):
        """As an input method gives it: all the text in one event."""
        self.click(name)
        self.ctrl("a")
        self.press(pygame.K_BACKSPACE)
        self.post(pygame.TEXTINPUT, text=text)
        self.frame()

    def drag(self, name, across):
        x, y = self.point(name)
        self.post(pygame.MOUSEBUTTONDOWN, pos=(x, y), button=1)
        for step in range(1, 9):
            self.post(pygame.MOUSEMOTION, pos=(x + across * step // 8, y))
        self.post(pygame.MOUSEBUTTONUP, pos=(x + across, y), button=1)
        self.frame()
