"""The window. Importing this package does not load pygame; calling any of its functions does."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.content.catalogue import Level
    from game.play.session import Mode, Session
    from game.school import School

# Standard output belongs to the command line's JSON.
os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
# Otherwise Windows stretches the picture on a dense screen, and blurs it.
os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")


def has_display() -> bool:
    """Whether a window would be seen. With no display SDL does not fail: it picks a driver that shows nothing."""
    from game.ui import display

    return display.has_display()


def run_window(
    school: "School", language_forced: bool, start: "tuple[Level, int, str | None, Mode] | None" = None
) -> None:
    """Run until the window is closed. `start` is a level, a seed, a role and a mode to go straight into."""
    from game.ui import window

    window.run(school, language_forced, start)


def save_screenshot(session: "Session", path: Path, size: tuple[int, int]) -> None:
    """Draw the desk of a session as it stands. It needs no display."""
    from game.ui import screenshot

    screenshot.save(session, path, size)
