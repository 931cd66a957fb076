"""Setting out and removing boards."""

from game.rules import Fields, Post, Text, World, both
from rulesets.cantieri.site import formulas
from rulesets.cantieri.site.commands.order import SiteOrder
from rulesets.cantieri.site.worksite import Worksite
from rulesets.cantieri.worded import km, metres

MOST_BOARDS = 40


class SetBoard(SiteOrder):
    kind, source, formula = "site.board", "IPC 18/16", formulas.BOARD

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if len(world.get(Worksite).plan.boards) >= MOST_BOARDS:
            return both("Non ci sono altre tabelle.", "There are no more boards.")
        return super().refuse(world, post, fields)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both(
            "Tabella {kind} esposta al km {km}.",
            "{kind} board set out at km {km}.",
            kind=fields["tipo"],
            km=fields["km"],
        )
        where = {"at": metres(fields["km"]), "track": fields["binario"], "hand": fields["lato"]}
        world.get(Worksite).change("board", text, board=fields["tipo"], **where)


class RemoveBoard(SiteOrder):
    kind, source, formula = "site.remove_board", "IPC 18/17", formulas.REMOVE_BOARD

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        there = any("km" not in fields or board.at == metres(fields["km"]) for board in world.get(Worksite).plan.boards)
        return None if there else both("Lì non ci sono tabelle.", "There is no board there.")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        at = metres(fields["km"]) if "km" in fields else None
        text = (
            both("Tabelle ritirate.", "Boards removed.")
            if at is None
            else both("Ritirata la tabella al km {km}.", "Board at km {km} removed.", km=km(at))
        )
        world.get(Worksite).change("boards_removed", text, at=at)


class RemoveBoards(RemoveBoard):
    kind, formula = "site.remove_boards", formulas.REMOVE_BOARDS
