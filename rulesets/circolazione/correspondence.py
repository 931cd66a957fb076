"""What a post remembers of the telephone: its register (M.100/b), and what was said."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from game.rules import Event, Knowledge, Memory, same_words

_UNSPOKEN = ("dispatch.collated", "dispatch.closed")


@dataclass
class Entry:
    """A dispatch in the register. `own` is this register's number, `theirs` the other end's."""

    time: int
    party: str
    outgoing: bool
    content: Mapping[str, Any]
    """Its text, formula and slots."""
    own: str
    theirs: str = ""
    my_turn: bool = False
    """A read-back, or the answer to one, is awaited from this post."""
    complete: bool = False
    repeated_right: bool = False
    repeated_number: str = ""
    since: int = 0
    """When the last word about it was spoken."""


class Correspondence(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.register: dict[int, Entry] = {}
        self.turns: list[Event] = []
        """Everything said by or to this post, in order."""
        self.errands: dict[int, Event] = {}

    def learn(self, event: Event) -> None:
        kind = event.kind
        if event.refused or not (kind.startswith("dispatch.") or kind in ("message", "voice", "errand")):
            return
        if kind not in _UNSPOKEN and not (kind == "message" and event["channel"] == "dispaccio"):
            self.turns.append(event)
        if kind == "errand":
            self.errands[event["errand"]] = event
        elif kind == "dispatch.sent":
            self.register[event["dispatch"]] = Entry(
                event.time, event["to"], True, event.data, event["number"], since=event.time
            )
        elif kind == "dispatch.received":
            entry = Entry(
                event.time, event["sender"], False, event.data, event["control"], event["number"], my_turn=True
            )
            self.register[event["dispatch"]] = entry
        elif kind.startswith("dispatch."):
            self._update(self.register[event["dispatch"]], event)

    @staticmethod
    def _update(entry: Entry, event: Event) -> None:
        entry.since = event.time
        match event.kind:
            case "dispatch.repeated":
                entry.my_turn, entry.repeated_number = True, event["control"]
                entry.repeated_right = same_words(event["text"], entry.content["text"])
            case "dispatch.corrected":
                entry.my_turn, entry.content = True, event.data
            case "dispatch.number_wanted":
                entry.my_turn = True
            case "dispatch.read_back" | "dispatch.correct" | "dispatch.ask_number":
                entry.my_turn = False
            case "dispatch.accepted":
                entry.complete = True
            case "dispatch.closed":
                entry.my_turn, entry.complete, entry.theirs = False, True, event["control"]
