import pytest

from game.base.i18n import set_language


@pytest.fixture(autouse=True)
def english(home):
    set_language("en")
