"""The page of particulars that a trackside post has in hand, and its buttons."""

from collections.abc import Iterable

from game.rules import Button, Formula, Label, Scene, Tab, Table, Text, Tone, both
from rulesets.cantieri.view.landscape import WIDTH
from rulesets.cantieri.view.pages import FIELD

Row = tuple[Text, Text | str]


def particulars(title: Text, rows: Iterable[Row]) -> Table:
    return Table(title, (both("Voce", "Item"), both("Dato", "Detail")), tuple(rows))


def sheet(*tables: Table) -> Tab:
    return Tab("scheda", both("Scheda", "Sheet"), tables=list(tables))


def button(formula: Formula, tone: Tone = Tone.GREY) -> Button:
    """For a line that has no slots."""
    return Button(formula.label, f"{FIELD} {formula.pattern}", tone)


def headline(scene: Scene, text: Text, tone: Tone = Tone.WHITE) -> None:
    scene.shapes.append(Label((WIDTH / 2, 16), text, tone, 15, bold=True))
    scene.words.append(text)
