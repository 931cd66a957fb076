"""The bar above the desk: what is being played, and the control of time."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.ui.desk.instructor import may_intervene, open_panel
from game.ui.desk.pace import SPEEDS
from game.ui.desk.state import DeskState
from game.ui.names import MODES
from game.ui.paint import theme
from game.ui.widgets.buttons import CHOSEN, PLAIN, QUIET, Look, button, width_for
from game.ui.widgets.control import Action, Control
from game.ui.widgets.stage import Stage

CLOCK = 138


def draw_clock(stage: Stage, rect: FRect, state: DeskState) -> None:
    stage.canvas.fill(rect, theme.CARD)
    colour = theme.MUTED if state.pace.paused else theme.TEXT
    stage.canvas.text(hhmmss(state.session.now), (rect.right - 18, rect.centery), theme.READOUT, colour, 1)


def draw_topbar(stage: Stage, rect: FRect, state: DeskState, briefing: Action, keys: Action, finish: Action) -> None:
    canvas, pace, sounds = stage.canvas, state.pace, state.sounds
    canvas.fill(rect, theme.CARD)
    row: list[tuple[float, float, Callable[[FRect], None]]] = []

    def add(
        name: str, label: str, click: Action | None, tip: str, look: Look = PLAIN, icon: str = "", gap: float = 6
    ) -> None:
        width = 36 if icon else width_for(stage, label)
        if name == "pause":
            width = max(width_for(stage, _("Pause")), width_for(stage, _("Resume")))
        row.append((gap, width, partial(button, stage, name, label=label, click=click, look=look, icon=icon, tip=tip)))

    add("keys", "", keys, _("Keys of the window (F12)"), QUIET, "help")
    silent = sounds.muted or not sounds.available
    tip = _("No sound card") if not sounds.available else _("Sound on or off (Ctrl+M)")
    add("mute", "", sounds.toggle, tip, QUIET, "mute" if silent else "sound", 0)
    if may_intervene(state):
        panel = None if state.session.over else partial(open_panel, stage, state)
        add("instructor", "", panel, _("Instructor: comment, fault, true state (Ctrl+I)"), QUIET, "flag", 0)
    add("briefing", _("Briefing"), briefing, _("Read the briefing again (Ctrl+B)"))
    label, look = (_("Resume"), CHOSEN) if pace.paused else (_("Pause"), PLAIN)
    add("pause", label, pace.toggle, "F9", look, gap=16)
    for index, speed in enumerate(SPEEDS, 1):
        look = CHOSEN if speed == pace.speed and not pace.paused else PLAIN
        add(f"speed:{speed}", f"{speed}×", partial(pace.run, speed), f"Ctrl+{index}", look)
    jump, held = state.jump
    add("next", _("Next event"), jump, str(held or "F10"))
    add("finish", _("Finish"), finish, _("End the run and see the debrief (Ctrl+E)"), gap=16)

    x = rect.right - sum(gap + width for gap, width, _draw in row) - 4
    _titles(stage, FRect(20, rect.y, x - 24, rect.h), state)
    for gap, width, draw in row:
        draw(FRect(x + gap, rect.centery - 17, width, 34))
        x += gap + width


def _titles(stage: Stage, rect: FRect, state: DeskState) -> None:
    canvas, session = stage.canvas, state.session
    x = rect.x + canvas.text("Via Libera", rect.midleft, theme.HEADING) + 24
    mode, title = str(MODES[session.mode]), str(session.setting.title)
    room = rect.right - x
    used = canvas.text(
        title, (x, rect.centery - 10), theme.STRONG, room=room - canvas.measure(mode, theme.CAPTION) - 28
    )
    canvas.chip(mode, (x + used + 10, rect.centery - 10), theme.BLUE)
    post = f"{session.setting.trainee.title}  ·  {session.kit.ruleset.edition}"
    canvas.text(post, (x, rect.centery + 12), theme.SMALL, theme.MUTED, room=room)
    stage.add(Control("titles", FRect(x, rect.y, room, rect.h), tip=f"{title}\n{post}", focusable=False))
