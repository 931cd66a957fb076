"""The scenario editor as a whole: its pages, the branch being edited, the errors, and the key that plays it."""

from dataclasses import replace
from itertools import count
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.i18n import _
from game.base.text import Text, verbatim
from game.play.session import Mode
from game.school import fresh_seed
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.scenario.outline import Outline, split, within
from game.school.authoring.scenario.review import Review
from game.school.authoring.values import Where, listed, named
from game.school.checking import FileKind
from game.ui.paint import theme
from game.ui.screens.frame import GAP
from game.ui.studio.editor import BarButton, EditorScreen
from game.ui.studio.scenario import sidebar, timetable, trial
from game.ui.studio.scenario.forms import Forms, name_of
from game.ui.studio.scenario.page import Page
from game.ui.studio.scenario.pages import pages_for
from game.ui.widgets.buttons import toned
from game.ui.widgets.control import is_shortcut
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

SIDE, PAD, STATUS = 252, 24, 48


def open_scenario(studio: "StudioScreen", manuscript: Manuscript) -> None:
    ScenarioEditor(studio, manuscript).show()


class ScenarioEditor(EditorScreen):
    def __init__(self, studio: "StudioScreen", manuscript: Manuscript) -> None:
        super().__init__(studio, manuscript)
        self._school = school = studio.app.school
        ruleset, installed = manuscript.get(("ruleset",)), [one.name for one in school.registry.rulesets]
        kit = school.registry.kit(ruleset if ruleset in installed else manuscript.path.parent.name)
        self.outline = Outline(school.registry, kit)
        self.procedures = school.rulebook(kit).procedures
        self.layouts: dict[str, Text] = {item.id: item.title for item in studio.shelf.items(FileKind.LAYOUT)}
        below = [one.name for one in kit.rulesets]
        self.local_versions = {
            name: verbatim(one.label) for name, one in school.local.all().items() if one.procedure.ruleset in below
        }
        self.pages = pages_for(self.outline)
        self.page = self.pages[0]
        self.unfolded: Where | None = None
        self.mode, self.role = Mode.PRACTICE, ""
        self._branch, self._seeking = "", False
        self._reviews: tuple[str, dict[str, Review]] = ("", {})

    @property
    def branches(self) -> list[str]:
        return list(named(self.manuscript.get(("branches",))))

    @property
    def branch(self) -> str:
        """Empty for the scenario itself, and when the one that was open has been removed or undone."""
        return self._branch if self._branch in self.branches else ""

    @property
    def scope(self) -> Where:
        return within(self.branch)

    @property
    def review(self) -> Review:
        return self.review_of(self.branch)

    def review_of(self, branch: str) -> Review:
        manuscript = self.manuscript
        if self._reviews[0] != manuscript.text:
            self._reviews = (manuscript.text, {})
        made = Review(self._school.catalogue, self.outline, manuscript.data, manuscript.path, branch)
        return self._reviews[1].setdefault(branch, made)

    def show(self) -> None:
        self.stage.show(self, f"page:{self.page.id}")

    def turn_to(self, page: Page) -> None:
        self.page = page

    def pick_branch(self, name: str) -> None:
        self._branch, self.unfolded = name, None

    def open_branch(self, name: str) -> None:
        self.pick_branch(name)
        self.page, self.stage.focus = self.page_of(("faults",)), "page:faults"

    def page_of(self, where: Where) -> Page:
        return next((page for page in self.pages if split(where)[1][:1] in [(f,) for f in page.fields]), self.pages[0])

    def entries(self, name: str) -> list[Where]:
        """The items of a list: the scenario's and the open branch's, or with none open those of all branches."""
        lists = [(*within(branch), name) for branch in ("", *([self.branch] if self.branch else self.branches))]
        return [(*where, index) for where in lists for index in range(len(listed(self.manuscript.get(where))))]

    def unfold(self, where: Where, field: str = "") -> None:
        self._branch = split(where)[0] or self.branch
        self.unfolded = where
        if field:
            self.stage.focus, self._seeking = name_of((*where, field)), True

    def toggle(self, where: Where) -> None:
        self.unfolded = None if where == self.unfolded else where

    def marks(self, where: Where, right: float, y: float) -> float:
        """Beside a folded item, its branch and whether it has an error. The result is their width."""
        canvas, used = self.stage.canvas, 0.0
        if any(at[: len(where)] == where for at in self.review.problems):
            canvas.icon("warning", (right - 9, y), theme.ROSE)
            used = 26
        if branch := split(where)[0]:
            used += canvas.chip(branch[:24], (right - used, y), theme.BLUE, 1) + 6
        return used

    def seek(self, where: Where) -> None:
        """Go to a field."""
        self._branch, rest = split(where)
        self.page = self.page_of(where)
        self.unfolded = (*self.scope, *rest[:2]) if rest[:1] in (("trains",), ("faults",)) else None
        self.stage.focus, self._seeking = name_of(where), True

    def buttons(self) -> list[BarButton]:
        tip = _("Play it as it is now, and come back with the same key (Ctrl+P)")
        return [BarButton("play", _("Try it"), self.play, tip, toned(theme.GREEN))]

    def body(self, stage: Stage, area: FRect) -> None:
        sidebar.draw_pages(self, FRect(area.topleft, (SIDE, area.h)))
        rect = FRect(area.x + SIDE + GAP, area.y, area.w - SIDE - GAP, area.h - STATUS - 10)
        stage.canvas.card(rect)
        # The form of an item offers what its own branch has, even while all of them are listed.
        branch = split(self.unfolded or ())[0] if self.page.id in ("trains", "faults") else ""
        forms = Forms(stage, self.manuscript, self.review_of(branch or self.branch))
        blocks = self.page.blocks(self, forms, min(rect.w, 1400) - 2 * PAD)
        scroll(stage, f"body:{self.page.id}", rect.inflate(0, -2), blocks, pad=PAD, margin=18)
        sidebar.draw_status(self, FRect(rect.x, area.bottom - STATUS, rect.w, STATUS))

    def tick(self, stage: Stage, seconds: float) -> None:
        """A field that was asked for is brought into sight once it has been drawn."""
        if self._seeking and not stage.layers:
            stage.draw()
            sought = str(stage.focus)
            near = (c for c in stage.controls if c.focusable and c.id.startswith((f"{sought}.", f"{sought}:")))
            control = stage.find(sought) or next(near, None) or stage.find(f"add:{sought}")
            stage.focus = control.id if control else f"page:{self.page.id}"
            if control is not None and control.reveal is not None:
                control.reveal(control.rect.inflate(0, 160))
            self._seeking, stage.dirty = False, True

    def key(self, stage: Stage, event: Event) -> None:
        step = {pygame.K_PAGEUP: -1, pygame.K_PAGEDOWN: 1}.get(event.key, 0)
        if trial.is_play_key(event):
            self.play()
        elif is_shortcut(event) and event.key == pygame.K_v and self.page.id == "trains":
            timetable.paste(self)
        elif is_shortcut(event) and step:
            self.page = self.pages[(self.pages.index(self.page) + step) % len(self.pages)]
            stage.focus = f"page:{self.page.id}"
        elif event.key == pygame.K_F8 and self.review.problems:
            self.seek(next(iter(self.review.problems)))
        else:
            super().key(stage, event)

    def play(self) -> None:
        if self.review.problems:
            self.seek(next(iter(self.review.problems)))
            return
        level = self._school.catalogue.level_from(self.manuscript.data, self.manuscript.path, None)
        level = replace(level, examining=True)
        seed = next(seed for seed in count(fresh_seed()) if self.branch in ("", level.branch(seed)))
        exercise = self._school.exercise(level, seed, self.role if self.role in level.roles else None)
        trial.play(self.studio.app, exercise.session(self.mode), self.show)
