"""A layout open for editing. A drawing may be left unfinished; any other change that is wrong is refused."""

from typing import Any

from game.base.errors import InputError
from game.base.text import fold
from game.content.validation import validated
from game.railway.drawn.form import written
from game.railway.drawn.grid import Drawing
from game.railway.drawn.problems import Problem
from game.railway.drawn.survey import survey
from game.railway.drawn.templates import drawing_of
from game.railway.layout import Direction
from game.railway.plan import LayoutPlan
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.values import Where, plain, with_value

Data = dict[str, Any]
_NEIGHBOURS = ("Marina", "Ponente", "Levante", "Montagna", "Valico")


def starter(station: str, loops: tuple[str, ...]) -> Data:
    """The station between two others, so that it has colleagues to work with on both sides."""
    first, low, high, last, *_ = (name for name in _NEIGHBOURS if fold(name) != fold(station))
    own = {"name": station, "km": "10.0", "loops": loops or None}
    data: Data = plain(
        {
            "format": 1,
            "name": {"it": f"Linea di {station}", "en": f"The {station} line"},
            "ends": [first, last],
            "stations": [{"name": low, "km": "3.0"}, own, {"name": high, "km": "17.0"}],
        }
    )
    checked(data)
    return data


def checked(data: Data) -> LayoutPlan:
    try:
        return validated(LayoutPlan, data)
    except InputError as error:
        # The name of the file's field means nothing to someone who is looking at a drawing.
        raise InputError(error.cause.params.get("cause", error.cause)) from None


class Work:
    def __init__(self, manuscript: Manuscript) -> None:
        self.manuscript = manuscript
        self._text: str | None = None
        self._read()

    @property
    def data(self) -> Data:
        return self.manuscript.data

    @property
    def plan(self) -> LayoutPlan:
        self._read()
        return self._plan

    @property
    def drawings(self) -> list[Drawing]:
        self._read()
        return self._drawings

    @property
    def problems(self) -> list[tuple[int, Problem]]:
        """Each with its station's place in the list."""
        return [(index, problem) for index, one in enumerate(self.drawings) for problem in survey(one).problems]

    def change(self, data: Data) -> None:
        checked(plain(data))
        self.manuscript.replace(data)

    def set(self, where: Where, value: object) -> None:
        self.change(with_value(self.data, where, value))

    def draw(self, station: int, drawing: Drawing) -> None:
        if drawing == self.drawings[station]:
            return
        where, gesture = ("stations", station), object()
        entry = {**self.manuscript.get(where), "loops": None, "drawing": written(drawing)}
        checked(plain(with_value(self.data, where, entry)))
        if self.plan.stations[station].drawing is None:
            # A station written on one line would keep its whole drawing on that line, unless it is written anew.
            self.manuscript.set(where, entry["name"], gesture)
        self.manuscript.set(where, entry, gesture)

    def use_template(self, station: int, loops: tuple[str, ...]) -> None:
        where = ("stations", station)
        self.set(where, {**self.manuscript.get(where), "loops": loops or None, "drawing": None})

    def _read(self) -> None:
        if self._text != self.manuscript.text:
            self._plan = validated(LayoutPlan, self.manuscript.data)
            odd = Direction.UP if self._plan.odd_trains == "up" else Direction.DOWN
            self._drawings = [drawing_of(station, odd) for station in self._plan.stations]
            self._text = self.manuscript.text
