"""The desk in an exam. Time runs whatever is open, and nothing on it teaches."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import FRect

from game.base.clock import hhmm, not_long_before, parse_clock
from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.play.session import Session
from game.ui.desk.pace import SPEEDS
from game.ui.desk.screen import FLASH_ON, FLASH_PERIOD, DeskScreen
from game.ui.desk.state import Remark
from game.ui.desk.topbar import CLOCK
from game.ui.exam.desk_state import ExamState
from game.ui.exam.parts import Deed, deeds, fact
from game.ui.exam.sheet import COUNTDOWN, draw_countdown, draw_titles, part_title
from game.ui.paint import theme
from game.ui.sound import Sounds
from game.ui.widgets.blocks import caption, paragraph
from game.ui.widgets.buttons import CHOSEN, PLAIN, QUIET, button, width_for
from game.ui.widgets.control import Action
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.fill_in import Ask, Values, fill_in
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.exam.hall import Hall


class ExamDesk(DeskScreen):
    state: ExamState

    def __init__(self, hall: "Hall", session: Session, sounds: Sounds) -> None:
        super().__init__(session, sounds, hall.end, ExamState(session, sounds))
        self.hall = hall

    def draw(self, stage: Stage) -> None:
        super().draw(stage)
        # A tip stays only where it names what a click would do.
        spots = self.state.desk.scene.spots if self.state.desk.scene else []
        silent = {f"spot:{index}" for index, spot in enumerate(spots) if spot.line is None}
        for control in stage.controls:
            if control.id in silent or control.id.startswith("key:"):
                control.tip = ""

    def draw_above(self, stage: Stage) -> None:
        draw_countdown(stage, stage.canvas.area.w - CLOCK, self.hall.run.seconds_left)

    def tick(self, stage: Stage, seconds: float) -> None:
        state, session = self.state, self.state.session
        before = session.now, state.revision, self._phase < FLASH_ON and state.flashing
        self.hall.run.speed = state.pace.speed
        if not self.hall.tick(state.do_wait):
            return
        state.sync()
        state.sounds.bell(state.desk.bell and not session.over)
        self._phase = (self._phase + seconds) % FLASH_PERIOD
        stage.dirty |= before != (session.now, state.revision, self._phase < FLASH_ON and state.flashing)
        if session.over and not self._end_told:
            self._end_told = True
            self._announce_end(stage)

    def _topbar(self, stage: Stage, rect: FRect, *actions: Action) -> None:
        state, sounds = self.state, self.state.sounds
        stage.canvas.fill(rect, theme.CARD)
        speeds = [
            Deed(f"speed:{n}", f"{n}×", partial(state.pace.run, n), CHOSEN if n == state.pace.speed else PLAIN)
            for n in SPEEDS
        ]
        row = [
            Deed("briefing", _("Briefing"), partial(self._briefing, stage)),
            *speeds,
            Deed("finish", self.hall.ending, partial(self._confirm, stage)),
        ]
        x = rect.right - COUNTDOWN - 10 - sum(width_for(stage, deed.label) + 6 for deed in row)
        who = f"{self.hall.admission.candidate.name}  ·  {state.session.setting.trainee.title}"
        draw_titles(stage, FRect(0, 0, x - 90, rect.h), part_title(self.hall), who)
        button(stage, "keys", FRect(x - 80, 11, 36, 34), "", partial(self._keys, stage), QUIET, icon="help", tip="F12")
        icon = "mute" if sounds.muted or not sounds.available else "sound"
        button(stage, "mute", FRect(x - 44, 11, 36, 34), "", sounds.toggle, QUIET, icon=icon, tip="Ctrl+M")
        for deed in row:
            place = FRect(x, 11, width_for(stage, deed.label), 34)
            button(stage, deed.id, place, deed.label, deed.click, deed.look)
            x = place.right + 6

    def _guide(self, stage: Stage, rect: FRect) -> None:
        canvas, state, width = stage.canvas, self.state, rect.w - 32
        canvas.card(rect)
        canvas.caption(_("Objective"), (rect.x + 16, rect.y + 22), 120)
        label = _("Supervisor: grant time…")
        place = FRect(0, rect.y + 9, width_for(stage, label, theme.SMALL), 26)
        place.right = rect.right - 8
        button(stage, "time", place, label, self.hall.more_time, QUIET, style=theme.SMALL)
        notices = [entry for entry in state.log if entry.kind is Remark.NOTICE][:-5:-1]
        blocks = [paragraph(canvas, state.session.setting.objective, width)]
        blocks += [caption(canvas, _("Latest notices"), width, 10)] * bool(notices)
        blocks += [fact(canvas, hhmm(entry.time), entry.text, width, 60) for entry in notices]
        scroll(stage, "guide", FRect(rect.x, rect.y + 38, rect.w, rect.h - 94), blocks, margin=3)
        jump = state.jump[0]
        offered = [
            Deed("wait", _("Wait until…"), jump and partial(self._wait, stage)),
            Deed("next", _("Next event"), jump),
        ]
        deeds(stage, offered, width, 2, 34).paint(rect.x + 16, rect.bottom - 48)

    def _bindings(self, stage: Stage, with_control: bool) -> dict[int, Action]:
        if with_control:
            return super()._bindings(stage, with_control)
        return {
            pygame.K_F9: partial(self._wait, stage),
            pygame.K_F10: self.state.next_event,
            pygame.K_F12: partial(self._keys, stage),
        }

    def _wait(self, stage: Stage) -> None:
        def wait(got: Values) -> None:
            time, now = parse_clock(got["until"]), self.state.session.now
            if time is None:
                raise InputError(msg("“{value}” is not a time such as 08:05:30", value=got["until"]))
            if not_long_before(time, now) <= now:
                raise InputError(msg("That time has passed."))
            self.state.wait(not_long_before(time, now))

        text = _("You are woken earlier by anything that you would see or hear.")
        asks = [Ask("until", _("Time"), alphabet="0123456789:.", limit=8)]
        fill_in(stage, _("Wait until…"), text, asks, _("Wait"), wait)

    def _keys(self, stage: Stage) -> None:
        rows = [
            (_("Tab, arrows"), _("Move between the controls; Enter or Space uses one")),
            *((f"F{index}", str(tab.title)) for index, tab in enumerate(self.state.tabs[:7], 2)),
            ("F9", _("Wait until…")),
            ("F10", _("Next event")),
            ("Ctrl+1, 2, 3", _("Speed of the clock")),
            ("Ctrl+D, Ctrl+L", _("The panel in words; the log")),
            ("Ctrl+B", _("Briefing")),
            ("Ctrl+E", self.hall.ending),
        ]
        ask(stage, _("Keys of the window"), lambda canvas, room: [fact(canvas, *row, room) for row in rows], width=720)

    def _confirm(self, stage: Stage) -> None:
        self.hall.confirm_end()

    def _announce_end(self, stage: Stage) -> None:
        while stage.layers:
            stage.close()
        answers = Answer("stay", _("Look at the desk")), Answer("confirm", self.hall.ending, self.hall.end)
        ask(stage, _("The run is over"), _("Nothing more can be done in this part."), *answers)
        stage.focus = "stay"
