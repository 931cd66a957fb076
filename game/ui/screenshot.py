"""The desk as a picture file."""

from pathlib import Path

import pygame

from game.base.errors import InputError
from game.base.text import msg
from game.play.session import Session
from game.ui.desk.screen import DeskScreen
from game.ui.sound import Sounds
from game.ui.widgets.stage import Stage


def save(session: Session, path: Path, size: tuple[int, int]) -> None:
    surface = pygame.Surface(size, depth=32)
    Stage(surface, DeskScreen(session, Sounds(audible=False), lambda: None)).draw()
    try:
        pygame.image.save(surface, path)
    except (pygame.error, OSError) as error:
        raise InputError(msg("the picture cannot be written: {cause}", cause=str(error)), str(path)) from None
