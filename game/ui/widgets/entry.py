"""A line of text being edited."""

import unicodedata
from dataclasses import dataclass

import pygame
from pygame import Event

from game.ui.widgets.control import is_shortcut


@dataclass
class Entry:
    text: str = ""
    limit: int = 200
    alphabet: str = ""
    """The only characters taken; any when empty."""
    caret: int = 0
    selected: bool = False
    """All of it, so that the next key replaces it."""
    masked: bool = False
    small_letters: bool = False
    """The on-screen keyboard gives them, for a password."""

    @property
    def shown(self) -> str:
        return "•" * len(self.text) if self.masked else self.text

    def set(self, text: str) -> None:
        self.text, self.caret, self.selected = text, len(text), False

    def write(self, typed: str) -> None:
        typed = "".join(" " if c.isspace() else c for c in unicodedata.normalize("NFC", typed))
        typed = "".join(c for c in typed if c.isprintable() and (not self.alphabet or c in self.alphabet))
        if self.selected and typed:
            self.set("")
        typed = (typed if self.caret or self.masked else typed.lstrip())[: max(0, self.limit - len(self.text))]
        self.text = self.text[: self.caret] + typed + self.text[self.caret :]
        self.caret += len(typed)

    def erase(self, forward: bool = False) -> None:
        if self.selected:
            self.set("")
        elif forward or self.caret:
            self.caret -= not forward
            self.text = self.text[: self.caret] + self.text[self.caret + 1 :]

    def key(self, event: Event) -> bool:
        places = {pygame.K_LEFT: self.caret - 1, pygame.K_RIGHT: self.caret + 1}
        places |= {pygame.K_HOME: 0, pygame.K_END: len(self.text)}
        if event.key in places:
            self.caret, self.selected = max(0, min(len(self.text), places[event.key])), False
        elif event.key in (pygame.K_BACKSPACE, pygame.K_DELETE):
            self.erase(forward=event.key == pygame.K_DELETE)
        elif is_shortcut(event) and event.key == pygame.K_a:
            self.selected = bool(self.text)
        elif is_shortcut(event) and event.key == pygame.K_v:
            self.write(pygame.scrap.get_text())
        else:
            return False
        return True
