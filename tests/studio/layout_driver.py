"""An instructor at the layout editor. `user` is a `tests.ui.driver.Driver`, so everything is a real pygame event."""

import pygame

from game.railway.drawn.grid import read_node
from game.school.authoring.layout.line import marks
from game.ui.studio.layout import line_picture


def build_station(user, name="Borgo"):
    """From the studio's home screen and back to it. The result is the saved layout's id.

    The line runs Marina, Ponente, `name`, Levante, Montagna, with odd trains from Marina. The station has a drawn
    loop I, and the through tracks II (odd) and III (even).
    """
    editor = LayoutDriver.new(user, name)
    editor.tool("rails").drag("D3", "C12").drag("C12", "D13")
    editor.tool("track").click("C8")
    editor.tool("buffer").click("C4", "C12")
    user.click("tool:select")
    user.press(pygame.K_ESCAPE)
    user.click("renumber", "save")
    assert editor.manuscript.saved
    user.click("back")
    return editor.manuscript.path.stem


class LayoutDriver:
    def __init__(self, user):
        self.user, self.screen = user, user.stage.screen
        self.context, self.manuscript = self.screen.context, self.screen.manuscript

    @classmethod
    def new(cls, user, name, template=""):
        user.click("kind:layout", "new")
        user.type(name)
        user.click(f"template:{template}", "create")
        return cls(user)

    @property
    def flaws(self):
        return [(problem.flaw.value, str(problem.at)) for _station, problem in self.context.work.problems]

    def pixel(self, place):
        """`place` is a dot such as `D7`, or one with an offset in columns and rows: `("D7", 0.5, 0)`."""
        name, across, down = (place, 0, 0) if isinstance(place, str) else place
        x, y = read_node(name)
        return self.user.pixel(self.screen.station_page.screen_point((x + across, y + down)))

    def on_line(self, metres, kind=None):
        """The pixel at that distance, on the thing of that kind which stands there if one is named."""
        page, plan, y = self.screen.line_page, self.context.work.plan, 180
        if kind is not None:
            mark = next(mark for mark in marks(plan) if (mark.kind, mark.at) == (kind, metres))
            _left, top, _right, bottom = line_picture.bounds(plan, mark, page.window)
            y = (top + bottom) / 2
        return self.user.pixel(page.screen_point((page.window.x(metres), y)))

    def tool(self, name):
        self.user.click(f"tool:{name}")
        return self

    def click(self, *places):
        for place in places:
            self.stroke(self.pixel(place))
        return self

    def drag(self, start, end):
        self.stroke(self.pixel(start), self.pixel(end))
        return self

    def stroke(self, start, end=None, release=True):
        """Press at one pixel, and let go there or at another."""
        user = self.user
        user.post(pygame.MOUSEMOTION, pos=start)
        user.post(pygame.MOUSEBUTTONDOWN, pos=start, button=1)
        for share in (0.5, 1) if end else ():
            user.post(pygame.MOUSEMOTION, pos=tuple(pygame.Vector2(start).lerp(end, share)))
            user.frame()
        if release:
            user.post(pygame.MOUSEBUTTONUP, pos=end or start, button=1)
        user.frame()

    def walk_to(self, place):
        """By the arrow keys."""
        (x, y), (to_x, to_y) = self.screen.station_page.tools.cursor, read_node(place)
        steps = {pygame.K_RIGHT: to_x - x, pygame.K_LEFT: x - to_x, pygame.K_DOWN: to_y - y, pygame.K_UP: y - to_y}
        for key, count in steps.items():
            for _ in range(count):
                self.user.press(key)

    def enter_at(self, *places):
        for place in places:
            self.walk_to(place)
            self.user.enter()

    def fill(self, name, text):
        self.user.tab_to(name)
        self.user.type(text)
        self.user.enter()
