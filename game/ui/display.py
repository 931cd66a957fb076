"""Whether there is a screen to open a window on."""

import os

import pygame

from game.ui.hush import hushed

UNSEEN_DRIVERS = ("offscreen", "dummy", "evdev")


def has_display() -> bool:
    try:
        with hushed():
            pygame.display.init()
    except pygame.error:
        return False
    return pygame.display.get_driver() not in UNSEEN_DRIVERS or os.environ.get("SDL_VIDEODRIVER") == "dummy"
