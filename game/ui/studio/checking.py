"""Checking one file, with the window alive meanwhile."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from time import perf_counter
from typing import TYPE_CHECKING

import pygame
from pygame import Event, FRect

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school.authoring.shelf import id_of
from game.school.checking import NORMAL, THOROUGH, Check, Checked, Depth, Unfair
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.screens.frame import frame
from game.ui.widgets.blocks import Block, boxed, caption, gap, marked, paragraph, stack
from game.ui.widgets.buttons import PLAIN, PRIMARY, button, width_for
from game.ui.widgets.control import Layer
from game.ui.widgets.dialog import ask
from game.ui.widgets.scroll import scroll
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen

PAD = 24
SLICE = 0.04
"""Seconds of checking between two frames."""


def check_one(studio: "StudioScreen", path: Path) -> None:
    stage = studio.app.stage
    stage.show(CheckScreen(studio, path, stage.screen), "cancel")


class CheckScreen(Layer):
    def __init__(self, studio: "StudioScreen", path: Path, behind: Layer) -> None:
        self._studio, self._path, self._behind = studio, path, behind
        self.share = 0.0
        self._start(NORMAL)

    def tick(self, stage: Stage, seconds: float) -> None:
        if self.check.result is not None:
            return
        until, shown = perf_counter() + SLICE, round(self.share, 2)
        for share in self._work:
            self.share = share
            if perf_counter() > until:
                stage.dirty |= round(self.share, 2) != shown
                return
        stage.focus, stage.dirty = "close", True

    def key(self, stage: Stage, event: Event) -> None:
        if event.key == pygame.K_ESCAPE:
            self._leave()

    def draw(self, stage: Stage) -> None:
        canvas, result = stage.canvas, self.check.result
        title = str(msg("Check of {name}", name=id_of(self._path)))
        body = frame(stage, title, _("Back"), self._leave, 980)
        canvas.card(body)
        width = body.w - 2 * PAD
        blocks = self._running(canvas, width) if result is None else self._report(stage, result, width)
        scroll(stage, "report", FRect(body.x, body.y + 1, body.w, body.h - 76), blocks, pad=PAD, margin=PAD)
        name, label = ("cancel", _("Cancel")) if result is None else ("close", _("Close"))
        place = FRect(body.right - PAD - 130, body.bottom - 62, 130, 42)
        button(stage, name, place, label, self._leave, PLAIN if result is None else PRIMARY)
        if result is not None and result.runs.solved and self.check.depth is not THOROUGH:
            label, tip = _("Thorough check"), _("More seeds, and every slip at every moment. It may take minutes.")
            width = width_for(stage, label) + 12
            button(stage, "thorough", FRect(place.x - width - 10, place.y, width, 42), label, self._deepen, tip=tip)

    def _start(self, depth: Depth) -> None:
        self.check, self.share = Check(self._studio.app.school, self._path, depth), 0.0
        self._work: Iterator[float] = iter(self.check)

    def _deepen(self) -> None:
        self._start(THOROUGH)
        self._studio.app.stage.show(self, "cancel")

    def _leave(self) -> None:
        self._studio.app.stage.show(self._behind, "back")

    def _running(self, canvas: Canvas, width: float) -> list[Block]:
        def bar(x: float, y: float) -> None:
            canvas.box(FRect(x, y, width - 64, 14), theme.WELL, theme.EDGE, 7)
            canvas.box(FRect(x, y, max(14, (width - 64) * self.share), 14), theme.BLUE, radius=7)
            canvas.text(f"{self.share:.0%}", (x + width, y + 7), theme.STRONG, theme.TEXT, 1)

        heading = paragraph(canvas, _("Checking…"), width, theme.HEADING)
        runs = paragraph(canvas, self.check.runs.text, width, colour=theme.MUTED)
        return [heading, gap(16), Block(28, bar), runs, gap(20), *_method(canvas, width)]

    def _report(self, stage: Stage, result: Checked, width: float) -> list[Block]:
        canvas, count = stage.canvas, len(result.problems)
        icon, ink = ("cross", theme.ROSE) if count else ("tick", theme.GREEN)
        verdict = msg("Problems found: {count}", count=count) if count else msg("No problem found")
        blocks = [marked(canvas, icon, ink, verdict, width, theme.HEADING, ink), gap(6)]
        if result.runs.solved:
            blocks.append(paragraph(canvas, result.runs.text, width, colour=theme.MUTED))
        for index, problem in enumerate(result.problems):
            blocks += [gap(12), self._problem(stage, index, problem, width)]
        return [*blocks, gap(20), *_method(canvas, width)] if result.runs.solved and not count else blocks

    def _problem(self, stage: Stage, index: int, problem: InputError, width: float) -> Block:
        canvas, inner = stage.canvas, width - 28
        place = msg("{file}, line {line}", file=Path(problem.file or self._path).name, line=problem.line or 1)
        words, extra = str(problem.cause), []
        if isinstance(problem, Unfair):
            branch = problem.branch or "–"
            place = msg(
                "Branch {branch}, role {role}, seed {seed}", branch=branch, role=problem.role, seed=problem.seed
            )
            words = str(problem.fault)
            words = words[:1].upper() + words[1:]
            extra = [gap(4), _run_button(stage, f"run:{index}", problem.transcript)] if problem.transcript else []
        head = paragraph(canvas, place, inner, theme.SMALL_BOLD, theme.ROSE)
        return boxed(canvas, stack([head, paragraph(canvas, words, inner), *extra], 2), width, theme.RAISED)


def _run_button(stage: Stage, name: str, transcript: str) -> Block:
    def lines(canvas: Canvas, width: float) -> list[Block]:
        return [paragraph(canvas, line, width, theme.SMALL_CODE) for line in transcript.splitlines()]

    label = _("Show the run")
    show, width = partial(ask, stage, _("The run"), lines, width=980), width_for(stage, label) + 8
    return Block(34, lambda x, y: button(stage, name, FRect(x, y, width, 34), label, show), interactive=True)


def _method(canvas: Canvas, width: float) -> list[Block]:
    points = (
        _("In every branch and role, the model solution must earn full marks."),
        _("Doing nothing must fail."),
        _("One slip must cost points: a step left out or done too soon, a wrong value, a dispatch given by voice."),
    )
    rows = (block for point in points for block in (marked(canvas, "closed", theme.BLUE, point, width), gap(6)))
    return [caption(canvas, _("What is tried"), width), *rows]
