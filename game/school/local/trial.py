"""Letting the model player follow a local version before anybody is judged by it."""

from collections.abc import Iterator
from itertools import count

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import Level
from game.content.local import LocalVersion
from game.school.exercise import Exercise
from game.school.local.changes import spoken
from game.school.local.choosing import with_local
from game.school.school import School


def trial(school: School, local: LocalVersion) -> Iterator[Text | None]:
    """A warning, or None, after each run.

    Each scenario of the ruleset is run once. Other branches and roles follow until each added step has been due.
    """
    kit = school.registry.kit(local.procedure.ruleset)
    shipped = school.rulebook(kit)
    rulebook = with_local(shipped, kit, [local])
    old = {step.id for one in shipped.procedures if one.id == local.procedure.id for step in one.steps}
    unseen = [step for step in local.procedure.steps if step.id not in old and step.do and not step.optional]
    levels = [level for level in school.catalogue.levels()[0] if level.ruleset == kit.ruleset.name]
    variants = [_variants(level) for level in levels]
    runs = [own[0] for own in variants] + [run for own in variants for run in own[1:]]
    for number, (level, seed, role) in enumerate(runs):
        if number >= len(levels) and not unseen:
            return
        try:
            exercise = Exercise(school.catalogue.draw(level, seed, role), kit, rulebook)
            verdict = exercise.grade(exercise.solve()).verdict
        except Exception as error:
            cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            yield msg("“{title}” cannot be run with it: {cause}", title=level.title, cause=cause)
            return
        if not verdict.passed or verdict.score < 100:
            reason = next((finding.message for finding in verdict.findings), "-")
            yield msg(
                "In “{title}” the model solution is not a pass at 100: {reason}", title=level.title, reason=reason
            )
            return
        due = {duty.text.en for duty in verdict.duties}
        unseen = [step for step in unseen if step.text.en not in due and step.detail is None]
        yield None
    for step in unseen:
        yield msg(
            "“{text}” never falls due in the installed scenarios. "
            "The procedure may close before it: try an earlier place.",
            text=spoken(step.text),
        )


def _variants(level: Level) -> list[tuple[Level, int, str]]:
    seeds = [next(seed for seed in count(1) if level.branch(seed) == branch) for branch in level.branches]
    return [(level, seed, role) for seed in seeds for role in level.roles]
