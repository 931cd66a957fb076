"""Transcripts: one action a line, as time, channel and content."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from game.base.clock import hhmmss, not_long_before, parse_clock
from game.base.errors import InputError, unknown
from game.base.text import msg

MAX_LINES = 5000
MAX_LINE_LENGTH = 1000


@dataclass(frozen=True, slots=True)
class Action:
    time: int
    channel: str
    content: str = ""

    def __str__(self) -> str:
        return f"{hhmmss(self.time)} {self.channel} {self.content}".rstrip()


def read_action(time: int, line: str, channels: Collection[str]) -> Action:
    """Read a channel and its content. The result is the same after it is written to a transcript and read again."""
    if len(line) > MAX_LINE_LENGTH:
        raise InputError(msg("a line holds at most {limit} characters", limit=MAX_LINE_LENGTH))
    printable = "".join(character if character.isprintable() else " " for character in line)
    channel, content = re.split(r"[ ;]+|$", " ".join(printable.split()), maxsplit=1)
    if not channel:
        raise InputError(msg("the channel is missing after the time"))
    if channel.lower() not in channels:
        raise InputError(msg("{field}: {cause}", field=msg("channel"), cause=unknown(channel, channels)))
    return Action(time, channel.lower(), content.strip("; "))


def read_transcript(text: str, name: str, channels: Collection[str], start: int) -> list[Action]:
    """`start` is the scenario's, and tells on which day the first line falls."""
    actions: list[Action] = []
    for number, line in enumerate(text.split("\n"), 1):
        line = line.strip(" \t;\ufeff\u200b")
        if not line or line.startswith("#"):
            continue
        if len(actions) == MAX_LINES:
            raise InputError(msg("a transcript holds at most {limit} actions", limit=MAX_LINES), name, number)
        stamp, rest = re.split(r"[\s;]+|$", line, maxsplit=1)
        time = parse_clock(stamp)
        if time is None:
            raise InputError(msg("“{value}” is not a time such as 08:05:30", value=stamp[:40]), name, number)
        time = not_long_before(time, actions[-1].time if actions else start)
        if actions and time < actions[-1].time:
            raise InputError(msg("the time runs backwards from {time}", time=hhmmss(actions[-1].time)), name, number)
        try:
            actions.append(read_action(time, rest, channels))
        except InputError as error:
            raise InputError(error.cause, name, number) from None
    return actions


def write_transcript(actions: Iterable[Action]) -> str:
    return "".join(f"{action}\n" for action in actions)
