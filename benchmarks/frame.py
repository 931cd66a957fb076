"""How long the window takes over a frame of the desk: `python benchmarks/frame.py [WIDTHxHEIGHT [LEVEL]]`.

It plays a demonstration of every scenario, or of those whose id starts with LEVEL, on a surface in memory.
A frame is all of the window's own work, the simulation and the rulesets' views included, but not the system's
copying of the surface to the screen. When the desk changes, one frame builds it and the next draws it.
"""

import os
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import closing
from functools import partial

os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")

import pygame

from game.content.catalogue import Level
from game.play.session import Mode
from game.school import School
from game.ui.app import App
from game.ui.desk.screen import DeskScreen

BUDGET_MS = 4
FRAME = 1 / 60


def timed(app: App, *events: pygame.Event) -> float:
    began = time.perf_counter()
    app.frame(list(events), FRAME)
    return 1000 * (time.perf_counter() - began)


def measure(school: School, level: Level, size: tuple[int, int], times: dict[str, list[float]]) -> None:
    app = App(school, pygame.Surface(size, depth=32), language_forced=True)
    app.begin(level, 1, level.roles[0], Mode.DEMONSTRATION)
    assert app.attempt is not None
    session = app.attempt.session

    frame = partial(timed, app)
    times["first frame of a desk"].append(frame())
    frame(pygame.Event(pygame.KEYDOWN, key=pygame.K_3, mod=pygame.KMOD_CTRL))
    while not session.complete and not session.over:
        revision, now = session.revision, session.now
        taken = frame()
        if session.revision != revision:
            drawn = frame()
            if session.revision[0] == revision[0] and session.now == session.revision[1]:
                continue
            times["the desk changes: built"].append(taken)
            times["the desk changes: drawn"].append(drawn)
            times["  the two frames together"].append(taken + drawn)
            tab = pygame.K_F3 + len(times["the desk changes: built"]) % 2
            times["a key opens another tab"].append(frame(pygame.Event(pygame.KEYDOWN, key=tab, mod=0)))
            frame(pygame.Event(pygame.KEYDOWN, key=pygame.K_F2, mod=0))
        else:
            times["steady" if session.now == now else "steady, the clock moves"].append(taken)
    app.close()


def measure_live(school: School, level: Level, size: tuple[int, int], times: dict[str, list[float]]) -> None:
    """A scene that is made again every second, for as long as something on it moves; and the mouse over it."""
    app = App(school, pygame.Surface(size, depth=32), language_forced=True)
    app.begin(level, 1, level.roles[0], Mode.DEMONSTRATION)
    screen = app.stage.screen
    assert isinstance(screen, DeskScreen)
    state = screen.state
    while state.desk.scene and state.desk.scene.live and not state.session.complete and not state.session.over:
        shapes, events = state.desk.scene.shapes, state.session.revision[0]
        state.pace.run(round(1 / FRAME))
        built = timed(app)
        state.pace.toggle()
        drawn = timed(app)
        if state.desk.scene and shapes != state.desk.scene.shapes and events == state.session.revision[0]:
            times["live, a train moves: built"].append(built)
            times["live, a train moves: drawn"].append(drawn)
            at = size[0] // 10 + state.session.now % (size[0] // 2), size[1] // 3
            times["live, the mouse moves"].append(timed(app, pygame.Event(pygame.MOUSEMOTION, pos=at)))
    app.close()


def main() -> None:
    width, height = map(int, (sys.argv[1] if len(sys.argv) > 1 else "1920x1080").split("x"))
    times: dict[str, list[float]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as home:
        os.environ["VIALIBERA_HOME"] = home
        with closing(School()) as school:
            for level in school.catalogue.levels()[0]:
                if level.id.startswith(sys.argv[2] if len(sys.argv) > 2 else ""):
                    measure(school, level, (width, height), times)
                    measure_live(school, level, (width, height), times)
    print(f"{width}x{height}, milliseconds; the budget at 1920x1080 is {BUDGET_MS}")
    print(f"{'frame':32}{'count':>7}{'median':>9}{'95%':>9}{'worst':>9}")
    for name, taken in times.items():
        high = sorted(taken)[int(0.95 * len(taken))]
        print(f"{name:32}{len(taken):7}{statistics.median(taken):9.2f}{high:9.2f}{max(taken):9.2f}")


if __name__ == "__main__":
    main()
