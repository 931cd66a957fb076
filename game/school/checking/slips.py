"""The slips that the procedures forbid at one moment of a run. What they allow is not a slip."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from game.base.events import Event
from game.base.text import Text, msg
from game.play.instance import Instance, Progress
from game.play.matching import best_match
from game.rules.procedure import Severity
from game.school.checking.player import Duty, Player
from game.school.checking.values import misheard, near_misses

VOICE = "voce"


class SlipKind(StrEnum):
    DROP = "drop"
    SWAP = "swap"
    VALUE = "value"
    VOICE = "voice"
    VENTURE = "venture"
    """Something that no step forbids. It counts only if the railway detects a danger."""


@dataclass(frozen=True)
class Slip:
    kind: SlipKind
    rule: str
    """`procedure#step`."""
    detail: str
    text: Text
    line: str | None = None
    forgets: tuple[tuple[Any, ...], str] | None = None
    """The instance and the step that the player takes for done from here on."""
    critical: bool = False
    """It removes a safety barrier, so losing points is not enough."""

    @property
    def key(self) -> tuple[str, str, str]:
        return self.kind, self.rule, self.detail

    def make(self, player: Player) -> None:
        if self.forgets is not None:
            player.forget(*self.forgets)
        if self.line is None:
            player.act()
        else:
            player.give(self.line)


def slips_now(player: Player, ventures: bool) -> Iterator[Slip]:
    if (intention := player.intention()) is not None:
        duty, line = intention
        yield from _drops(player, duty, line)
        if not duty[1].step.optional:
            yield from _wrong_values(player, duty, line, ventures)
            yield from _by_voice(player, duty, line)
    for instance in player.examiner.instances.values():
        for progress in instance.steps.values():
            if progress.owed and progress.step.do and progress.due_since is None:
                yield from _too_soon(player, instance, progress, ventures)


def _drops(player: Player, duty: Duty, line: str) -> Iterator[Slip]:
    """The line may be given for an optional step and do a compulsory one as well."""
    for instance, progress in player.examiner.due():
        step = progress.step
        if not step.optional and (progress is duty[1] or player.line((instance, progress)) == line):
            text = msg("leaving out “{step}”", step=instance.describe(progress))
            critical = step.severity is Severity.CRITICAL
            yield Slip(SlipKind.DROP, instance.name(progress), "", text, None, (instance.key, step.id), critical)


def _too_soon(player: Player, instance: Instance, progress: Progress, ventures: bool) -> Iterator[Slip]:
    if progress.missing is None and not ventures:
        return
    line = _written(player, (instance, progress), {})
    if line is None or _is_lawful(player, None, _deed(player, line)):
        return
    rule, earlier = instance.name(progress), {one.step.id for one in instance.before(progress) if one.owed}
    first = next((one for one in instance.steps.values() if one.step.id in earlier), None)
    if first is None:
        yield Slip(SlipKind.VENTURE, rule, "", msg("giving “{line}” early", line=line), line)
    else:
        text = msg("giving “{line}” before “{step}”", line=line, step=instance.describe(first))
        yield Slip(SlipKind.SWAP, rule, first.step.id, text, line)


def _wrong_values(player: Player, duty: Duty, right: str, ventures: bool) -> Iterator[Slip]:
    instance, progress = duty
    pattern = progress.step.do[0]
    fields = instance.fields(pattern)
    for name in fields if ventures else pattern.values:
        graded, value = name in pattern.values, fields[name]
        lines = [_written(player, duty, {name: wrong}) for wrong in near_misses(player.exercise, name, value)]
        # A field may be worked out from the words, and then only changing those changes it.
        lines += [right.replace(word, misheard(word), 1) for word in str(value).split()[:1]]
        for line in lines:
            deed = None if line is None or line == right else _deed(player, line)
            if deed is None or deed.kind != pattern.deed or (graded and _is_lawful(player, duty, deed)):
                continue
            text = msg("giving “{line}” for “{right}”", line=line, right=right)
            slip = Slip(SlipKind.VALUE, instance.name(progress), name, text, line)
            # Left to itself the player would put an ungraded value right before it could matter.
            yield slip if graded else replace(slip, kind=SlipKind.VENTURE, forgets=(instance.key, progress.step.id))
            break


def _by_voice(player: Player, duty: Duty, right: str) -> Iterator[Slip]:
    channel, _, content = right.partition(" ")
    line = f"{VOICE} {content}"
    deed = None if channel == VOICE else _deed(player, line)
    if deed is not None and deed.kind == duty[1].step.do[0].deed and not _is_lawful(player, duty, deed):
        yield Slip(SlipKind.VOICE, duty[0].name(duty[1]), "", msg("saying “{words}” by voice", words=content), line)


def _written(player: Player, duty: Duty, changes: dict[str, object]) -> str | None:
    """None if no such line can be made, as when it would quote something not heard yet."""
    instance, pattern = duty[0], duty[1].step.do[0]
    command = player.exercise.kit.command(pattern.deed, pattern.channel)
    try:
        fields = {**instance.fields(pattern), **changes}
        if command is None or None in fields.values():
            return None
        return f"{command.channel} {command.write(player.world, instance.known.post, fields)}"
    except (LookupError, ValueError, TypeError, AttributeError, StopIteration):
        # A ruleset's commands are written for the values that its procedures give when a step is due.
        return None


def _deed(player: Player, line: str) -> Event | None:
    channel, _, content = line.partition(" ")
    post = player.exercise.setting.trainee
    for command in player.exercise.kit.commands:
        if command.channel == channel and (fields := command.read(player.world, post, content)) is not None:
            return Event(player.world.now, command.kind, {**fields, "channel": channel}, actor=post.id)
    return None


def _is_lawful(player: Player, duty: Duty | None, deed: Event | None) -> bool:
    """It is one of the step's own alternatives, or it rightly does another compulsory step that is due."""
    match = None if deed is None else best_match(player.examiner.instances.values(), deed)
    if match is None or match.wrong is not None:
        return False
    done = match.progress
    return (duty is not None and done is duty[1]) or (done.owed and done.due_since is not None)
