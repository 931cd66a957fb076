"""Follows the procedures for one post as a trace grows. The judge, the colleagues and the hints all stand on it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from game.base.events import Event
from game.base.text import fold
from game.play.instance import Context, Instance, Progress
from game.play.matching import best_match
from game.rules.knowledge import Knowledge
from game.rules.procedure import Procedure, Rule, Rulebook
from game.rules.registry import Kit
from game.rules.setting import Post, Setting


class Follower:
    def __init__(self, setting: Setting, post: Post, kit: Kit, rulebook: Rulebook) -> None:
        self.post = post
        self.known = Knowledge(post, setting.layout, setting.services, kit.memories)
        self.known.now = setting.begin
        self.instances: dict[tuple[Any, ...], Instance] = {}
        self.any_due = False
        self._facts = kit.facts
        self._read = 0
        self._stale = True
        self._on_event: dict[str, list[Procedure]] = {}
        self._on_state: list[Context] = []
        self._rules: dict[str, list[tuple[Procedure, Rule]]] = {}
        for procedure in rulebook.procedures:
            if procedure.roles and fold(post.kind) not in map(fold, procedure.roles):
                continue
            for kind in procedure.trigger.event if procedure.trigger else ():
                self._on_event.setdefault(kind, []).append(procedure)
            if procedure.trigger and procedure.trigger.each:
                self._on_state.append(Context(procedure, {}, self.known, self._facts))
            for rule in procedure.rules:
                for deed in rule.deed:
                    self._rules.setdefault(deed, []).append((procedure, rule))

    def follow(self, events: Sequence[Event], now: int) -> None:
        """Take in the events not read yet, and bring every step up to date at `now`."""
        known = self.known
        if self._read == len(events) and not self._stale and (known.wake is None or now < known.wake):
            # Most posts, at most moments, have nothing new to take in.
            known.now = max(now, known.now)
            return
        for index in range(self._read, len(events)):
            event = events[index]
            if event.seen_by and self.post.perceives(event):
                self._pass_time(event.time)
                self._take(event)
        self._read = len(events)
        self._pass_time(now)
        self._refresh()

    def due(self) -> list[tuple[Instance, Progress]]:
        """The steps to do now, the longest waiting first."""
        found = [(i, p) for i in self.instances.values() for p in i.steps.values() if p.due_since is not None]
        return sorted(found, key=lambda pair: (not pair[1].step.at_once, pair[1].step.optional, pair[1].due_since))

    def breaches(self, deed: str, fields: Mapping[str, Any]) -> Iterator[tuple[Context, Rule]]:
        """The safety rules that this deed would break now."""
        for procedure, rule in self._rules.get(deed, ()):
            context = Context(procedure, fields, self.known, self._facts)
            if context.holds(rule.when) and not context.holds(rule.require):
                yield context, rule

    def own_deed(self, event: Event) -> None:
        """The post has just attempted something; its knowledge is still as it was before."""
        match = best_match(self.instances.values(), event)
        if match is not None and match.wrong is None and not event.refused:
            match.progress.done_at = event.time

    def closing(self, instance: Instance) -> None:
        """An instance has reached its `until`."""

    def aborting(self, instance: Instance) -> None:
        """An instance has reached its `abort`."""

    def _take(self, event: Event) -> None:
        if event.actor == self.post.id:
            self._refresh()
            self.own_deed(event)
        self.known.learn(event)
        self._stale = True
        for procedure in () if event.refused else self._on_event.get(event.kind, ()):
            trigger = procedure.trigger
            if trigger and Context(procedure, event.data, self.known, self._facts).holds(trigger.when):
                self._open(procedure, {name: event.data.get(name) for name in trigger.params})

    def _open(self, procedure: Procedure, params: dict[str, Any]) -> None:
        if (procedure.id, *params.values()) not in self.instances:
            instance = Instance(procedure, params, self.known, self._facts)
            self.instances[instance.key] = instance

    def _pass_time(self, time: int) -> None:
        known = self.known
        if time > known.now:
            self._refresh()
            while known.wake is not None and known.wake <= time:
                known.now, self._stale = known.wake, True
                if known.now == time:
                    break
                self._refresh()
            known.now = time

    def _refresh(self) -> None:
        if not self._stale:
            return
        self._stale, self.any_due, self.known.wake = False, False, None
        for context in self._on_state:
            trigger = context.procedure.trigger
            assert trigger and trigger.each and trigger.of
            for value in context.evaluate(trigger.of) or ():
                params = {trigger.each: value}
                if trigger.when is None or Context(context.procedure, params, self.known, self._facts).holds(
                    trigger.when
                ):
                    self._open(context.procedure, params)
        for key, instance in list(self.instances.items()):
            if not self._advance(instance):
                del self.instances[key]

    def _advance(self, instance: Instance) -> bool:
        """Update one instance. False once it is over."""
        procedure = instance.procedure
        if procedure.abort is not None and instance.holds(procedure.abort):
            self.aborting(instance)
            return False
        instance.update()
        for progress in instance.steps.values():
            if not (progress.open and progress.step.do and progress.missing is None and self._may(instance, progress)):
                progress.due_since = None
                continue
            self.any_due = True
            if progress.due_since is None:
                progress.due_since = self.known.now
        if procedure.until is None:
            return any(progress.open for progress in instance.steps.values())
        if instance.holds(procedure.until):
            self.closing(instance)
            return False
        return True

    def _may(self, instance: Instance, progress: Progress) -> bool:
        """A step is never due while doing it would break a safety rule."""
        if not instance.holds(progress.step.ready):
            return False
        pattern = progress.step.do[0]
        if pattern.deed not in self._rules:
            return True
        return not any(self.breaches(pattern.deed, {"channel": pattern.channel, **instance.fields(pattern)}))
