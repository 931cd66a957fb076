"""One school for many tests, since making its database takes longer than most of them."""

import pygame
import pytest

from game.content.catalogue import Catalogue
from game.school import School


@pytest.fixture(scope="module")
def shared_school(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("VIALIBERA_HOME", str(tmp_path_factory.mktemp("school")))
        opened = School()
    yield opened
    opened.close()


@pytest.fixture
def school(shared_school, home):
    """Its levels and drafts are this test's own."""
    pygame.display.init()
    pygame.event.clear()
    shared_school.catalogue = Catalogue(shared_school.registry)
    return shared_school
