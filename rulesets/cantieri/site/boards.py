"""The boards that a worksite needs on double track (IPC 18/16, DELB 1/36)."""

from typing import NamedTuple

from game.railway import Direction
from rulesets.cantieri import decisions, terrain
from rulesets.cantieri.site.plan import Board, Plan

KINDS = ("C", "S", "C BARRATA", "F", "C CON FRECCIA", "S CON FRECCIA")
TOLERANCE = 50
"""Metres by which a board may miss its place. Ours."""
_WHISTLE = (300, 200)
"""An F board's usual distance, and how far from that it may be: IPC gives 200-400 m only as a guide."""
_NO_BOARDS_ABOVE = 180


class Due(NamedTuple):
    board: Board
    tolerance: int = TOLERANCE

    def met_by(self, board: Board) -> bool:
        return self.board._replace(at=board.at) == board and abs(board.at - self.board.at) <= self.tolerance


def boards_due(plan: Plan) -> list[Due]:
    """C boards, unless the gang is compact and S boards are what has been set out."""
    layout = plan.layout
    exempt = layout.working != "ordinary" and layout.speed > _NO_BOARDS_ABOVE  # IPC 2/23
    if exempt or (plan.plant == "lone" and not plan.noisy):
        return []
    letter = "S" if plan.compact and not any(board.kind.startswith("C") for board in plan.boards) else "C"
    work, other = plan.tracks
    due = []
    for side in (plan.legal_side, plan.legal_side.opposite):
        legal = side is plan.legal_side
        hand, other_hand = ("SINISTRA", "DESTRA") if legal else ("DESTRA", "SINISTRA")
        start, end = plan.extent if side is Direction.DOWN else plan.extent[::-1]
        answer = decisions.work_boards("legal" if legal else "illegal", layout.speed_a, layout.speed)
        at = start + answer.values["metres"] * side
        if layout.working != "ordinary" and _crossover_between(plan, at, start):
            due += [Due(Board(f"{letter} CON FRECCIA", at, *where)) for where in ((work, hand), (other, other_hand))]
        else:
            due.append(Due(Board(letter, at, work, hand)))
        if letter == "C":
            due.append(Due(Board("C BARRATA", end, work, hand)))
        due.append(Due(Board("F", start + _WHISTLE[0] * side, other, other_hand), _WHISTLE[1]))
    return due


def missing_boards(plan: Plan) -> list[Board]:
    return [due.board for due in boards_due(plan) if not any(map(due.met_by, plan.boards))]


def stray_boards(plan: Plan) -> list[Board]:
    """Where none is due, an extra board misleads nobody."""
    due = boards_due(plan)
    return [board for board in plan.boards if due and not any(one.met_by(board) for one in due)]


def _crossover_between(plan: Plan, one: int, other: int) -> bool:
    low, high = sorted((one, other))
    crossovers = terrain.crossovers(plan.layout)
    return any(low < points.start and points.start + points.length < high for points in crossovers)
