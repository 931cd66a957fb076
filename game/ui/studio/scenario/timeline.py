"""The scenario's time drawn across the page, with a bar for each train and each fault."""

from functools import partial
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.clock import hhmm
from game.base.i18n import _
from game.base.text import msg
from game.play.truth import fault_words
from game.railway import FaultKind, Service
from game.school.authoring.scenario.labels import FAULT_KINDS
from game.school.authoring.scenario.moments import extent, occasion_words, passing
from game.school.authoring.scenario.outline import split
from game.school.authoring.values import Where, named
from game.ui.paint import theme
from game.ui.studio.scenario.forms import Forms, name_of, shown
from game.ui.widgets.blocks import Block, paragraph
from game.ui.widgets.buttons import choice
from game.ui.widgets.control import Control

if TYPE_CHECKING:
    from game.ui.studio.scenario.screen import ScenarioEditor

MOST_TRAINS = 6
_STEPS = (1, 2, 5, 10, 15, 30, 60, 120)


class Timeline:
    def __init__(self, editor: "ScenarioEditor", forms: Forms, width: float) -> None:
        self._editor, self._stage, self._canvas, self._review = editor, forms.stage, forms.canvas, forms.review
        self._width, self._left = width, width * 0.47
        self._begin, self._start, self._end = forms.review.span
        self._pitch = (width - self._left - 24) / (self._end - self._begin)
        step = 60 * next((step for step in _STEPS if step * 60 * self._pitch >= 60), 240)
        self._ticks = range(-(-self._begin // step) * step, self._end + 1, step)

    def axis(self) -> Block:
        def paint(x: float, y: float) -> None:
            self._canvas.fill(FRect(x + 14, y + 5, 2, 14), theme.BLUE)
            legend = f"{_('Trainee starts')} {hhmm(self._start)}"
            self._canvas.text(legend, (x + 24, y + 12), theme.SMALL, theme.BLUE)
            for tick in self._ticks:
                self._canvas.text(hhmm(tick), (x + self._at(tick), y + 12), theme.SMALL_CODE, theme.MUTED, 0.5)

        return Block(26, paint)

    def trains(self) -> list[Block]:
        services = sorted(self._review.services.values(), key=lambda service: service.departs)
        rest = msg("Other trains, not drawn: {count}", count=len(services) - MOST_TRAINS)
        more = paragraph(self._canvas, rest if len(services) > MOST_TRAINS else "", 300, theme.SMALL, theme.FAINT)
        return [*(Block(24, partial(self._train, service)) for service in services[:MOST_TRAINS]), more]

    def fault(self, where: Where) -> Block:
        return Block(57, partial(self._fault, where), interactive=True)

    def _at(self, time: int) -> float:
        return self._left + (max(self._begin, min(self._end, time)) - self._begin) * self._pitch

    def _grid(self, x: float, y: float, height: float) -> None:
        for tick in self._ticks:
            self._canvas.fill(FRect(x + self._at(tick), y, 1.2, height), theme.EDGE)
        self._canvas.fill(FRect(x + self._at(self._start), y, 2, height), theme.BLUE)

    def _train(self, service: Service, x: float, y: float) -> None:
        canvas, layout = self._canvas, self._review.layout
        assert layout is not None
        self._grid(x, y, 24)
        canvas.text(service.number, (x + 14, y + 12), theme.SMALL_CODE)
        way = f"{service.origin} – {service.destination}"
        canvas.text(way, (x + 68, y + 12), theme.SMALL, theme.MUTED, room=self._left - 80)
        left = self._at(service.departs)
        right = self._at(passing(service, layout, layout.places[service.destination]) or service.departs)
        canvas.box(FRect(x + left, y + 9, max(4, right - left), 6), theme.FAINT, radius=3)
        for call in service.calls:
            if self._begin <= call.arrives <= self._end:
                stop = FRect(x + self._at(call.arrives) - 3, y + 7, self._at(call.departs) - self._at(call.arrives), 10)
                canvas.box(FRect(stop.topleft, (stop.w + 6, 10)), theme.TEXT if call.stops else theme.MUTED, radius=3)
                tip = f"{call.station} {hhmm(call.departs)}"
                self._stage.add(Control(f"call:{service.number}:{tip}", stop.inflate(14, 10), tip=tip, focusable=False))

    def _fault(self, where: Where, x: float, y: float) -> None:
        editor, canvas, rect = self._editor, self._canvas, FRect(x, y, self._width, 52)
        choice(self._stage, f"row:{name_of(where)}", rect, where == editor.unfolded, partial(editor.toggle, where))
        if not rect.inflate(0, 200).colliderect(canvas.visible):
            return
        self._grid(x, y + 2, 48)
        item, review = editor.manuscript.get(where), editor.review_of(split(where)[0] or editor.branch)
        room = self._left - 24 - editor.marks(where, x + self._left - 10, y + 38)
        if (read := review.fault(item)) is None or review.layout is None:
            canvas.text(str(FAULT_KINDS.get(shown(named(item).get("kind")), "?")), (x + 14, y + 17))
            canvas.text(_("to be completed"), (x + 14, y + 37), theme.SMALL, theme.ROSE, room=room)
            return
        plan, fault = read
        words = str(fault_words(fault, review.layout))
        style = theme.BODY if canvas.measure(words, theme.BODY) <= self._left - 24 else theme.SMALL
        canvas.text(words, (x + 14, y + 16), style, room=self._left - 24)
        canvas.text(str(occasion_words(plan)), (x + 14, y + 37), theme.SMALL, theme.MUTED, room=room)
        if (times := extent(plan, fault, review)) is None:
            on_command = plan.when is not None and not plan.when.station and not plan.when.section
            note = _("depends on the trainee") if on_command else _("no train comes that way")
            canvas.chip(note, (x + self._left + 12, rect.centery), theme.AMBER)
            return
        left = self._at(times[0])
        bar = FRect(x + left, y + 15, max(12, self._at(times[1]) - left), 22)
        timed = plan.kind is FaultKind.CIRCUIT and plan.when is None
        canvas.box(bar, theme.AMBER if timed else theme.tint(theme.AMBER), theme.AMBER, 5)
        if bar.w > 48:
            canvas.text(
                hhmm(times[0]), (bar.x + 6, bar.centery), theme.SMALL_BOLD, theme.BLACK if timed else theme.AMBER
            )
        if timed:
            self._handle(where, bar, times[0])

    def _handle(self, where: Where, bar: FRect, time: int) -> None:
        stage, name = self._stage, f"bar:{name_of(where)}"
        # Moves of less than a minute add up here, since the file holds only whole ones.
        exact = stage.kept(name, None, lambda: [float(time)])
        if abs(exact[0] - time) > 30:
            exact[0] = time

        def move(seconds: float) -> None:
            exact[0] = max(self._begin, min(self._end - 60, exact[0] + seconds))
            self._editor.manuscript.set((*where, "at"), hhmm(round(exact[0] / 60) * 60), gesture=name)

        def key(event: Event) -> bool:
            step = {pygame.K_LEFT: -60, pygame.K_RIGHT: 60}.get(event.key)
            if step is not None:
                move(step)
            return step is not None

        stage.ring(name, bar)
        unfold = partial(self._editor.unfold, where)
        stage.add(Control(name, bar.inflate(8, 12), unfold, key, drag=lambda across, _down: move(across / self._pitch)))
