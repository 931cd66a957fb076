"""Who is training, and in which language."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from game.base.errors import InputError
from game.base.i18n import _, language
from game.base.text import Text
from game.play.debrief import DISCLAIMER
from game.school import Person
from game.ui.exam.doors import draw_doors
from game.ui.paint import theme
from game.ui.screens.emblem import emblem
from game.ui.widgets.blocks import Block, caption, marked, paragraph, spaced
from game.ui.widgets.buttons import CHOSEN, PLAIN, PRIMARY, button, choice
from game.ui.widgets.control import Layer
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.app import App

LANGUAGE_NAMES = {"it": "Italiano", "en": "English"}
PAD = 28


class StartScreen(Layer):
    def __init__(self, app: "App") -> None:
        self._app = app
        self._people = app.school.people()
        self._name = Entry(limit=120)
        self._complaint: Text | None = None
        if self._people:
            self._name.set(self._people[0].name)
            self._name.selected = True

    def draw(self, stage: Stage) -> None:
        canvas, area = stage.canvas, stage.canvas.area
        canvas.fill(area, theme.BACKGROUND)
        card = FRect(area.centerx + 150, 0, 440, 330 + (56 + 48 * min(len(self._people), 5.5) if self._people else 0))
        card.centery = area.centery
        self._welcome(stage, FRect(area.centerx - 590, area.centery - (340 if self._app.problems else 250), 660, 680))
        canvas.card(card)
        x, y, width = card.x + PAD, card.y + PAD, card.w - 2 * PAD
        canvas.caption(_("Your name"), (x, y + 8))
        enter = partial(self._enter, None)
        field(stage, "name", FRect(x, y + 24, width, 44), self._name, enter, _("First name and surname"))
        canvas.text(str(self._complaint or ""), (x, y + 84), theme.SMALL, theme.ROSE, room=width)
        canvas.caption(_("Language"), (x, y + 112))
        for index, (code, name) in enumerate(LANGUAGE_NAMES.items()):
            place, chosen = FRect(x + index * (width + 8) / 2, y + 128, (width - 8) / 2, 42), code == language()
            pick = partial(self._app.choose_language, code)
            button(stage, f"language:{code}", place, name, pick, CHOSEN if chosen else PLAIN, icon="tick" * chosen)
        button(stage, "enter", FRect(x, y + 222, width, 50), _("Go on duty"), enter, PRIMARY, style=theme.LEAD)
        if self._people:
            canvas.rule(card.x, card.y + 328, card.w)
            canvas.caption(_("Earlier profiles"), (x, card.y + 352))
            rows = [self._profile(stage, person, width) for person in self._people]
            scroll(stage, "people", FRect(card.x, card.y + 364, card.w, card.h - 366), rows, pad=PAD, margin=4)
        draw_doors(stage, self._app, FRect(card.x, card.y - 56, card.w, 44))

    def _welcome(self, stage: Stage, rect: FRect) -> None:
        canvas = stage.canvas
        canvas.text("Via Libera", (rect.x, rect.y + 34), theme.DISPLAY)
        about = _(
            "Train on Italian railway operating procedures at a working desk. Trains run, things fail, colleagues "
            "call; then every action is set against the regulation, article by article."
        )
        paragraph(canvas, about, rect.w, theme.PROSE, theme.MUTED).paint(rect.x, rect.y + 84)
        emblem(canvas, FRect(rect.x, rect.y + 190, rect.w, 220))
        paragraph(canvas, DISCLAIMER, rect.w, theme.SMALL, theme.MUTED).paint(rect.x, rect.y + 432)
        if self._app.problems:
            rows = [marked(canvas, "warning", theme.AMBER, p, rect.w - 32, theme.SMALL) for p in self._app.problems]
            blocks = [caption(canvas, _("Not loaded"), rect.w), *spaced(rows, 6)]
            place = FRect(rect.x, rect.y + 496, rect.w, min(184, sum(block.height for block in blocks) + 24))
            canvas.card(place)
            scroll(stage, "problems", place.inflate(0, -2), blocks)

    def _profile(self, stage: Stage, person: Person, width: float) -> Block:
        def paint(x: float, y: float) -> None:
            choice(stage, f"person:{person.name}", FRect(x, y, width, 42), False, partial(self._enter, person))
            stage.canvas.text(person.name, (x + 14, y + 21), room=width - 54)
            stage.canvas.icon("closed", (x + width - 20, y + 21), theme.MUTED, 16)

        return Block(48, paint, interactive=True)

    def _enter(self, person: Person | None) -> None:
        try:
            self._app.sign_in(person or self._name.text)
        except InputError as error:
            self._complaint = error.cause
