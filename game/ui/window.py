"""The real window and its loop."""

import pygame

from game.base.paths import bundled
from game.school import School
from game.ui.app import App, Start

SMALLEST, PREFERRED = (1280, 720), (1600, 900)
FRAMES_PER_SECOND = 60


def run(school: School, language_forced: bool, start: Start | None) -> None:
    pygame.display.init()
    window = _open()
    try:
        app = App(school, window.get_surface(), language_forced, start)
        _loop(window, app)
        app.close()
    finally:
        window.destroy()


def _open() -> pygame.Window:
    width, height = pygame.display.get_desktop_sizes()[0]
    roomy = width > PREFERRED[0] and height > PREFERRED[1] + 80
    size = (width * 5 // 6, height * 5 // 6) if height > 1080 else PREFERRED if roomy else SMALLEST
    window = pygame.Window("Via Libera", size, resizable=True)
    window.minimum_size = min(SMALLEST[0], width), min(SMALLEST[1], height - 80)
    window.set_icon(pygame.image.load(bundled("assets") / "icon.svg"))
    pygame.key.set_repeat(400, 40)
    pygame.key.start_text_input()
    return window


def _loop(window: pygame.Window, app: App) -> None:
    clock, full_screen = pygame.Clock(), False
    while True:
        seconds = clock.tick(FRAMES_PER_SECOND) / 1000
        events = pygame.event.get()
        kinds = {event.type for event in events}
        # SDL frees the surface when the size changes, so it is fetched before anything draws.
        surface = window.get_surface()
        if pygame.WINDOWSIZECHANGED in kinds or surface.get_size() != app.stage.canvas.size:
            app.stage.resize(surface)
        if app.frame(events, seconds) or pygame.WINDOWEXPOSED in kinds:
            window.flip()
        if kinds & {pygame.QUIT, pygame.WINDOWCLOSE}:
            return
        if any(event.type == pygame.KEYUP and event.key == pygame.K_F11 for event in events):
            full_screen = not full_screen
            if full_screen:
                window.set_fullscreen(desktop=True)
            else:
                window.set_windowed()
