"""The look of the PDFs. All text goes through `_markup`, which is what keeps a name from being read as markup."""

import io
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib.colors import Color, HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, CondPageBreak, Flowable, Frame, PageTemplate, Paragraph, Spacer, Table

from game import __version__
from game.base.i18n import language
from game.base.saving import save
from game.base.text import msg
from game.school.papers.words import printable

REGULAR, BOLD, FIXED = "NotoSans-Regular", "NotoSans-Bold", "FiraCode-Regular"
INK, MUTED, NAVY, RULE, SHADE = map(HexColor, ("#16191d", "#555d68", "#1d3a5f", "#c3cad3", "#edf1f6"))
GREEN, RED = HexColor("#17603a"), HexColor("#a01f24")
MARGIN = 19 * mm
WIDTH = A4[0] - 2 * MARGIN
_HEIGHT = A4[1] - 38 * mm


def style(face: str, size: float, colour: Color = INK, **more: Any) -> ParagraphStyle:
    return ParagraphStyle(face, fontName=face, fontSize=size, leading=size * 1.35, textColor=colour, **more)


BODY = style(REGULAR, 9.5)
SMALL, SMALL_BOLD, NOTE = style(REGULAR, 8.5), style(BOLD, 8.5), style(REGULAR, 8, MUTED)
ALERT, LABEL, CODE = style(BOLD, 8.5, RED), style(BOLD, 7.5, MUTED), style(FIXED, 8.3)
TITLE, SUBTITLE = style(BOLD, 19, NAVY), style(REGULAR, 12.5, spaceAfter=9)
_HANGING = style(REGULAR, 8.5, leftIndent=8, firstLineIndent=-8, spaceBefore=2, spaceAfter=2)
_HEADINGS = (style(BOLD, 12, NAVY, spaceBefore=13, spaceAfter=5), style(BOLD, 9.5, spaceBefore=8, spaceAfter=3))


@cache
def _fonts() -> dict[str, set[int]]:
    """The characters of each face. pygame_gui is located, not imported, as importing it starts pygame."""
    package = find_spec("pygame_gui")
    assert package is not None and package.origin is not None
    fonts = [TTFont(face, str(Path(package.origin).parent / "data" / f"{face}.ttf")) for face in (REGULAR, BOLD, FIXED)]
    for font in fonts:
        registerFont(font)
    return {font.fontName: set(font.face.charToGlyph) for font in fonts}


def words(text: object, look: ParagraphStyle = BODY) -> Paragraph:
    return Paragraph(_markup(text, look.fontName), look)


def labelled(label: object, text: object) -> Paragraph:
    body = _markup(text, REGULAR)
    lead = f'<font name="{BOLD}" size="7.5" color="{MUTED.hexval()}">{_markup(label, BOLD)}:</font>'
    return Paragraph(f"{lead}{'<br/>' if '<br/>' in body else ' '}{body}", _HANGING)


def _markup(text: object, face: str) -> str:
    known = _fonts()[face]
    return "".join(c if ord(c) in known else _stand_in(c) for c in escape(printable(text)))


def _stand_in(character: str) -> str:
    if character == "\n":
        return "<br/>"
    face = next((face for face, known in _fonts().items() if ord(character) in known), None)
    # An empty box would lose part of a name for good.
    return f'<font name="{face}">{character}</font>' if face else f"[U+{ord(character):04X}]"


def heading(text: object, level: int = 0) -> list[Flowable]:
    return [CondPageBreak((38 if level == 0 else 26) * mm), words(text, _HEADINGS[level])]


def gap(points: float = 6) -> Flowable:
    return Spacer(1, points)


class _Table(Table):
    def split(self, aW: float, aH: float) -> list[Flowable]:
        # Only a row taller than a page is cut: otherwise reportlab repeats the header in the middle of a page.
        self.splitInRow = int(aH > _HEIGHT - 25 * mm)
        return super().split(aW, aH)


def grid(rows: Sequence[Sequence[object]], millimetres: Sequence[float], *commands: Any, repeat: int = 0) -> Table:
    """A width of 0 takes an equal share of what is left. A cell is text, a flowable or a list of flowables."""
    share = (WIDTH - sum(millimetres) * mm) / max(1, millimetres.count(0))
    cells = [[cell if isinstance(cell, Flowable | list) else words(cell, SMALL) for cell in row] for row in rows]
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 4) for side in ("LEFT", "RIGHT")]
    widths = [width * mm or share for width in millimetres]
    looks = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("FONTNAME", (0, 0), (-1, -1), REGULAR), *padding, *commands]
    return _Table(cells, widths, style=looks, repeatRows=repeat, hAlign="LEFT")


def table(header: Iterable[object], rows: Iterable[Sequence[object]], millimetres: Sequence[float]) -> Table:
    looks = (("BACKGROUND", (0, 0), (-1, 0), SHADE), ("LINEBELOW", (0, 0), (-1, -1), 0.4, RULE))
    return grid([[words(title, LABEL) for title in header], *rows], millimetres, *looks, repeat=1)


def facts(pairs: Iterable[tuple[object, object]], columns: int = 3) -> Table:
    """Labelled values, as the boxes of a form."""
    cells: list[object] = [[words(label, LABEL), words(value, BODY)] for label, value in pairs]
    cells += [""] * (-len(cells) % columns)
    rows = [cells[start : start + columns] for start in range(0, len(cells), columns)]
    return grid(rows, [0] * columns, ("GRID", (0, 0), (-1, -1), 0.4, RULE))


def write_pdf(story: list[Flowable], path: Path, title: str, footer: str) -> None:
    _fonts()
    pages: list[dict[str, Any]] = []

    class Numbered(Canvas):
        """Holds the pages back until their count is known, so that a missing sheet shows."""

        def showPage(self) -> None:
            pages.append(dict(self.__dict__))
            self._startPage()  # type: ignore[attr-defined]

        def save(self) -> None:
            for number, state in enumerate(pages, 1):
                self.__dict__.update(state)
                _footer(self, footer, str(msg("Page {number} of {count}", number=number, count=len(pages))))
                super().showPage()
            super().save()

    data = io.BytesIO()
    frame = Frame(MARGIN, 21 * mm, WIDTH, _HEIGHT, 0, 0, 0, 0)
    about: dict[str, Any] = {"title": printable(title), "author": "Via Libera", "creator": f"Via Libera {__version__}"}
    document = BaseDocTemplate(
        data,
        pagesize=A4,
        pageTemplates=[PageTemplate(frames=[frame])],
        initialFontName=REGULAR,
        lang=language(),
        **about,
    )
    document.build(story, canvasmaker=Numbered)
    save(path, data.getvalue())


def _footer(canvas: Canvas, text: str, page: str) -> None:
    canvas.setStrokeColor(RULE)
    canvas.setLineWidth(0.4)
    canvas.line(MARGIN, 17 * mm, MARGIN + WIDTH, 17 * mm)
    text = " ".join(printable(text).split())[:300]
    while stringWidth(text, REGULAR, 7.5) > WIDTH - 32 * mm:
        text = f"{text[:-2]}…"
    for line in (words(text, style(REGULAR, 7.5, MUTED)), words(page, style(REGULAR, 7.5, MUTED, alignment=2))):
        line.drawOn(canvas, MARGIN, 16 * mm - line.wrap(WIDTH, 20 * mm)[1])
