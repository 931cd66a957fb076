import pygame
import pytest

from game.play.session import Mode
from game.school import School
from tests.ui.driver import Driver

INVERSION = "banalizzate/inversione-cdb-guasto"


@pytest.fixture
def school():
    opened = School()
    yield opened
    opened.close()


@pytest.fixture(autouse=True)
def empty_queue():
    pygame.display.init()
    pygame.event.clear()


@pytest.fixture
def desk(school):
    """Opens the window on a level, past its briefing."""
    opened = []

    def open_desk(level=INVERSION, mode=Mode.PRACTICE, seed=1, role=None, size=(1280, 720)):
        user = Driver(school, size, (school.catalogue.level(level), seed, role, mode))
        user.enter()
        opened.append(user)
        return user

    yield open_desk
    for user in opened:
        user.app.close()
