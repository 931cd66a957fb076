"""Finding the header of a table among the readings of a file."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from game.base.errors import InputError
from game.base.text import Text
from game.content.sheets import Row, Sheet

_HEADER_WITHIN = 30


def find_table(
    sheets: Iterable[Sheet], name: str, known: Callable[[Row], int], doubled: Callable[[str, str], Text]
) -> tuple[Row, Iterator[Row]] | None:
    """The header and the rows below it. Of a CSV file's readings, the one that finds most columns is right.

    `known` counts the columns that a row names, and is 0 for one that is no header. `doubled` complains of two sheets.
    """
    found: list[tuple[int, str, Row, Iterator[Row]]] = []
    failure = None
    for sheet in sheets:
        top: list[Row] = []
        try:
            top.extend(islice(sheet.rows, _HEADER_WITHIN))
        except InputError as error:
            failure, rest = failure or error, _failing(error)
        else:
            rest = sheet.rows
        counts = list(map(known, top))
        if any(counts):
            index = counts.index(max(counts))
            found.append((counts[index], sheet.name, top[index], chain(top[index + 1 :], rest)))
    if not found and failure is not None:
        raise failure
    if len(found) > 1 and found[0][1]:
        raise InputError(doubled(found[0][1], found[1][1]), name)
    return max(found, key=lambda table: (table[0], len(table[2].cells)))[2:] if found else None


def _failing(error: InputError) -> Iterator[Row]:
    yield from ()
    raise error
