"""What the organiser and the crew can do at the site."""

from game.rules import Command
from rulesets.cantieri.site.commands.boards import RemoveBoard, RemoveBoards, SetBoard
from rulesets.cantieri.site.commands.crew import ShowStop, Signal, WithdrawStop
from rulesets.cantieri.site.commands.people import Equip, GiveNotice, MoveAgent, PostAgent, Recall
from rulesets.cantieri.site.commands.planning import ChooseRegime, NamePoint, SetRefuge, WorkOut
from rulesets.cantieri.site.commands.work import StartWork, Suspend, TestWarning
from rulesets.cantieri.site.fields import EVERYONE

__all__ = ["COMMANDS", "EVERYONE"]

COMMANDS: list[Command] = [
    *(ChooseRegime(), WorkOut(), NamePoint(), SetRefuge(), PostAgent(), MoveAgent(), Recall(), Equip(), GiveNotice()),
    *(SetBoard(), RemoveBoard(), RemoveBoards(), TestWarning(), StartWork(), Suspend()),
    *(Signal(), ShowStop(), WithdrawStop()),
]
