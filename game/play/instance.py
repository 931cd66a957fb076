"""One firing of a procedure, and where each of its steps stands."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from game.base.model import Wording
from game.base.text import PLACEHOLDER, Text, joined
from game.rules.expression import compiled
from game.rules.knowledge import Knowledge
from game.rules.procedure import Pattern, Procedure, Step
from game.rules.ruleset import Fact


class Context:
    """Evaluates a procedure's conditions on a post's knowledge, with some parameters bound."""

    def __init__(
        self, procedure: Procedure, params: Mapping[str, Any], known: Knowledge, facts: Mapping[str, Fact]
    ) -> None:
        self.procedure, self.params, self.known, self._facts = procedure, params, known, facts

    def value(self, name: str) -> Any:
        if name in self.params:
            return self.params[name]
        source = self.procedure.let.get(name)
        return None if source is None else compiled(source)(self)

    def ask(self, fact: str, args: list[Any]) -> Any:
        return self._facts[fact](self.known, *args)

    def evaluate(self, condition: str) -> Any:
        return compiled(condition)(self)

    def holds(self, condition: str | None) -> bool:
        return condition is None or bool(compiled(condition)(self))

    def accepted(self, value: str) -> tuple[Any, ...]:
        """The values that a pattern's field accepts, the model one first."""
        result = compiled(value[1:])(self) if value.startswith("=") else value
        return result if isinstance(result, tuple) else (result,)

    def fields(self, pattern: Pattern) -> dict[str, Any]:
        """The deed as the program would do it."""
        written = {**pattern.about, **pattern.values, **pattern.fill}
        return {name: self.accepted(value)[0] for name, value in written.items()}

    def say(self, wording: Wording) -> Text:
        values = {name: self.value(name) for name in PLACEHOLDER.findall(wording.it + wording.en)}
        return wording.text({name: "…" if value is None else value for name, value in values.items()})


@dataclass
class Progress:
    step: Step
    applies: bool = False
    met: bool = False
    missing: "Progress | None" = None
    """The first earlier step that this one must follow and that is still to be done."""
    due_since: int | None = None
    busy_until: int = 0
    """When the post last did another duty while this one was due and still in time."""
    missed: int | None = None
    """A deadline that had passed when the step stopped being due."""
    done_at: int | None = None
    """When a deed last did it."""
    slip: int | None = None
    """The finding for a wrong attempt that has not been put right."""
    excused_by: int | None = None
    """The finding that already accounts for this step being left out."""

    @property
    def open(self) -> bool:
        return self.applies and not self.met

    @property
    def owed(self) -> bool:
        return self.open and not self.step.optional


class Instance(Context):
    def __init__(
        self, procedure: Procedure, params: Mapping[str, Any], known: Knowledge, facts: Mapping[str, Fact]
    ) -> None:
        super().__init__(procedure, {**params, "began": known.now}, known, facts)
        self.key = (procedure.id, *params.values())
        self.steps = {step.id: Progress(step) for step in procedure.steps}

    def update(self) -> None:
        for progress in self.steps.values():
            step = progress.step
            progress.applies = self.holds(step.when)
            if not progress.applies:
                progress.met = False
            elif step.done is not None:
                progress.met = self.holds(step.done)
            elif progress.done_at is not None:
                progress.met = step.every is None or not self.known.reached(progress.done_at + step.every)
            progress.missing = None
            for name in step.after:
                earlier = self.steps[name]
                if earlier.owed or (not earlier.met and earlier.missing):
                    progress.missing = earlier.missing or earlier

    def describe(self, progress: Progress) -> Text:
        """The step's text, with its detail while the step is open and everything in that is known."""
        text, detail = self.say(progress.step.text), progress.step.detail
        if detail is None or not progress.open or any(self.value(n) is None for n in PLACEHOLDER.findall(detail.en)):
            return text
        return joined([text, self.say(detail)], ": ")

    def followed(self, progress: Progress) -> bool:
        """Whether a step that must follow this one is still to be done."""
        return any(later.owed and progress.step.id in later.step.after for later in self.steps.values())

    def before(self, progress: Progress) -> list[Progress]:
        """Every step that this one must follow, directly or not."""
        direct = [self.steps[name] for name in progress.step.after]
        return [*direct, *(further for earlier in direct for further in self.before(earlier))]

    def name(self, progress: Progress) -> str:
        return f"{self.procedure.id}#{progress.step.id}"
