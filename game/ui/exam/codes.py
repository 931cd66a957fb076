"""The codes to hand out."""

from functools import partial
from pathlib import Path

from game.base.errors import InputError
from game.base.i18n import _
from game.base.text import msg
from game.school.exams import Sitting
from game.ui.exam.telling import tell
from game.ui.paint import theme
from game.ui.paint.canvas import Canvas
from game.ui.widgets.blocks import Block, beside, gap, paragraph, spaced
from game.ui.widgets.chooser import Want, choose_path
from game.ui.widgets.dialog import Answer, ask
from game.ui.widgets.stage import Stage


def show_codes(stage: Stage, sitting: Sitting) -> None:
    rows = [("  ·  ".join(filter(None, (one.name, one.staff_number))), code) for one, code in sitting.codes()]
    own = str(msg("Supervisor's code, not for candidates: {code}", code=sitting.supervisor_code))

    def content(canvas: Canvas, width: float) -> list[Block]:
        lines = [
            beside(
                (0, paragraph(canvas, who, width - 230, theme.PROSE)),
                (width - 210, paragraph(canvas, code, 230, theme.READOUT, theme.AMBER)),
            )
            for who, code in rows
        ]
        advice = paragraph(canvas, _("Give each candidate their own code, and no other."), width, colour=theme.MUTED)
        return [advice, gap(12), *spaced(lines, 6), gap(12), paragraph(canvas, own, width, colour=theme.MUTED)]

    def save(path: Path) -> None:
        slips = [f"{sitting.title}\n{who}\n{code}\n" for who, code in rows]
        try:
            path.touch(0o600)
            path.write_text(f"\n{'- ' * 30}\n\n".join(slips), "utf-8")
        except OSError as error:
            cause = msg("the codes could not be written: {cause}", cause=error.strerror or "")
            raise InputError(cause, str(path)) from None
        tell(stage, _("Files written"), [(True, path)])

    name = f"{_('codes')}-{sitting.id.hex[:8]}.txt"
    slips = partial(choose_path, stage, _("Save as slips to print…"), Want.NEW_FILE, save, (".txt",), name)
    answers = Answer("close", _("Close")), Answer("slips", _("Save as slips to print…"), slips)
    ask(stage, _("Personal codes"), content, *answers, width=820)
