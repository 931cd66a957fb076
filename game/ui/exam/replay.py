"""A stored attempt on the real desk: step or scrub through it, with the findings beside it."""

from functools import partial

import pygame
from pygame import Event, FRect

from game.base.clock import hhmmss
from game.base.i18n import _
from game.play.debrief import SEVERITIES
from game.play.session import Session
from game.rules.verdict import Finding
from game.school.exams import PracticalReview
from game.ui.desk.board import Board
from game.ui.desk.screen import FLASH_ON, FLASH_PERIOD, DeskScreen
from game.ui.desk.state import DeskState
from game.ui.exam.parts import Deed, deeds
from game.ui.exam.sheet import draw_titles
from game.ui.paint import theme
from game.ui.sound import Sounds
from game.ui.widgets.blocks import Block, caption, marked, paragraph, stack
from game.ui.widgets.buttons import button, choice, width_for
from game.ui.widgets.control import Action, Control, is_enter
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

TRACK = 440


class ReplayState(DeskState):
    def __init__(self, session: Session) -> None:
        super().__init__(session, Sounds(audible=False))

    @property
    def hands_on(self) -> bool:
        return False


class ReplayDesk(DeskScreen):
    def __init__(self, review: PracticalReview, name: str, back: Action) -> None:
        self._review, self._name, self._replay = review, name, review.replay
        session = self._replay.at(self._replay.start)
        super().__init__(session, (state := ReplayState(session)).sounds, back, state)
        times = [one.time for one in review.outcome.actions] + [one.time for one in review.outcome.verdict.findings]
        self._stops = sorted({self._replay.start, self._replay.end, *times})
        self._wanted: int | None = None

    def tick(self, stage: Stage, seconds: float) -> None:
        bright, self._phase = self._phase < FLASH_ON, (self._phase + seconds) % FLASH_PERIOD
        stage.dirty |= self.state.flashing and bright != (self._phase < FLASH_ON)
        if self._wanted is None:
            return
        # Going back simulates from the start, so a drag does it once a frame at most.
        time, self._wanted = self._wanted, None
        session = self._replay.at(time)
        if session is not self.state.session:
            tab, before = self.state.tab, self.board
            self.state = ReplayState(session)
            self.board = Board(self.state)
            self.board.page = before.page
            if any(one.id == tab for one in self.state.tabs):
                self.state.open_tab(tab)
        self.state.sync()
        stage.wipe()

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._finish()
        elif not self._scrub_key(event):
            super().key(stage, event)

    def _bindings(self, stage: Stage, with_control: bool) -> dict[int, Action]:
        own = super()._bindings(stage, with_control) if with_control else {}
        return {key: action for key, action in own.items() if key not in (pygame.K_e, pygame.K_m)}

    def _seek(self, time: float) -> None:
        self._wanted = max(self._replay.start, min(self._replay.end, round(time)))

    def _step(self, way: int) -> None:
        now = self.state.session.now if self._wanted is None else self._wanted
        self._seek(next((time for time in self._stops[::way] if (time - now) * way > 0), now))

    def _scrub_key(self, event: Event) -> bool:
        now = self.state.session.now
        moves: dict[int, Action] = {
            pygame.K_LEFT: partial(self._step, -1),
            pygame.K_RIGHT: partial(self._step, 1),
            pygame.K_PAGEUP: partial(self._seek, now - 10),
            pygame.K_PAGEDOWN: partial(self._seek, now + 10),
            pygame.K_HOME: partial(self._seek, self._replay.start),
            pygame.K_END: partial(self._seek, self._replay.end),
        }
        if event.key in moves:
            moves[event.key]()
        return event.key in moves

    def _topbar(self, stage: Stage, rect: FRect, *actions: Action) -> None:
        canvas, replay, label = stage.canvas, self._replay, _("Review the exam")
        canvas.fill(rect, theme.CARD)
        width = width_for(stage, label) + 22
        back = FRect(rect.right - width - 4, 11, width, 34)
        track = FRect(back.x - TRACK - 24, rect.centery - 3, TRACK, 6)
        draw_titles(stage, FRect(0, 0, track.x - 24, rect.h), str(self._review.title), self._name)
        span = max(1, replay.end - replay.start)

        def at(time: int) -> float:
            return track.x + track.w * (time - replay.start) / span

        def follow(*_moved: float) -> None:
            self._seek(replay.start + span * (stage.mouse[0] - track.x) / track.w)

        def key(event: Event) -> bool:
            # Enter and Space would count as a click, wherever the mouse happens to be.
            return is_enter(event) or event.key == pygame.K_SPACE or self._scrub_key(event)

        now = at(self.state.session.now)
        canvas.box(track, theme.EDGE, radius=3)
        canvas.box(FRect(track.topleft, (now - track.x, 6)), theme.BLUE, radius=3)
        for action in self._review.outcome.actions:
            canvas.fill(FRect(at(action.time) - 1, track.bottom + 5, 2, 7), theme.MUTED)
        for finding in self._review.outcome.verdict.findings:
            canvas.icon("down", (at(finding.time), track.y - 11), theme.SEVERITY_COLOURS[finding.severity], 16)
        canvas.box(FRect(now - 8, track.centery - 8, 16, 16), theme.TEXT, radius=8)
        stage.ring("scrub", track.inflate(20, 34))
        stage.add(Control("scrub", track.inflate(20, 34), follow, key, drag=follow))
        button(stage, "back", back, label, self._finish, icon="back")

    def _guide(self, stage: Stage, rect: FRect) -> None:
        canvas, width, found = stage.canvas, rect.w - 32, self._review.outcome.verdict.findings
        canvas.card(rect)
        blocks = [caption(canvas, f"{_('Findings')} ({len(found)})", width)]
        if not self._replay.faithful:
            text = _("This version replays the attempt differently. The stored findings and timeline stand.")
            blocks.append(marked(canvas, "warning", theme.AMBER, text, width, theme.SMALL, theme.AMBER))
        now = self.state.session.now
        current = next((len(blocks) + index for index, one in enumerate(found) if one.time == now), None)
        blocks += [self._finding(stage, index, finding, width) for index, finding in enumerate(found)]
        done = [f"{one.channel} {one.content}" for one in self.state.session.actions if one.time == now and one.content]
        blocks += [caption(canvas, _("Done at this moment"), width, 6)] * bool(done)
        blocks += [paragraph(canvas, line, width, theme.SMALL_CODE) for line in done]
        current = len(blocks) - 1 if current is None and done else current
        show = current if stage.changed("finding", now) else None
        scroll(stage, "guide", FRect(rect.x, rect.y + 2, rect.w, rect.h - 58), blocks, show=show)
        steps = [
            Deed("earlier", _("Step back"), partial(self._step, -1)),
            Deed("later", _("Step forward"), partial(self._step, 1)),
        ]
        deeds(stage, steps, width, 2, 34).paint(rect.x + 16, rect.bottom - 48)

    def _finding(self, stage: Stage, index: int, finding: Finding, width: float) -> Block:
        canvas, colour = stage.canvas, theme.SEVERITY_COLOURS[finding.severity]
        heading = f"{hhmmss(finding.time)}  ·  {SEVERITIES[finding.severity]}  ·  {finding.source}"
        words = stack(
            [
                paragraph(canvas, heading, width - 24, theme.SMALL_BOLD, colour),
                paragraph(canvas, finding.message, width - 24, theme.SMALL),
            ]
        )

        def paint(x: float, y: float) -> None:
            rect, chosen = FRect(x, y, width, words.height + 14), finding.time == self.state.session.now
            choice(stage, f"finding:{index}", rect, chosen, partial(self._seek, finding.time))
            words.paint(x + 12, y + 7)

        return Block(words.height + 20, paint, interactive=True)
