"""Drawing one candidate's variant of a frozen exam, and proving that it can be passed."""

from collections.abc import Iterator
from itertools import count, islice
from uuid import UUID

from game.base.errors import InputError
from game.base.text import Text, msg
from game.content.catalogue import Catalogue
from game.content.exam import PartPlan
from game.content.transcript import Action, write_transcript
from game.rules.verdict import Verdict
from game.school.exams.codes import derived, derived_seed
from game.school.exams.documents import Json
from game.school.exams.frozen import FrozenExam
from game.school.exercise import Exercise

TRIES = 5
"""Seeds to try before a level is called unfit: a rare draw may leave the model too little time."""


def draw_variant(exam: FrozenExam, catalogue: Catalogue, secret: bytes, ticket: UUID) -> list[Json]:
    """For each part, what the grader needs. The candidate gets only `paper.paper_for` of it."""
    parts: list[Json] = []
    for part in exam.plan.parts:
        key = derived(secret, f"variant/{ticket}/{part.id}")
        if part.questions:
            parts.append(_written(exam, part, key))
        else:
            met = [earlier.get("level") for earlier in parts]
            ranked = sorted(exam.data["pools"][part.id], key=lambda c: (c["level"] in met, derived(key, str(c))))
            parts.append(practical(exam, catalogue, part, ranked[0], key))
    return parts


def practical(exam: FrozenExam, catalogue: Catalogue, part: PartPlan, choice: Json, key: bytes) -> Json:
    level = exam.level(catalogue, choice["level"])
    kit, rulebook = catalogue.registry.kit(level.ruleset), exam.rulebooks[exam.rules_of(level.id, level.ruleset)]
    branch = min(choice["branches"], key=lambda name: derived(key, f"branch/{name}"))
    seeds = (derived_seed(key, str(number)) for number in count())
    for seed in islice((seed for seed in seeds if level.branch(seed) == branch), TRIES):
        exercise = Exercise(catalogue.draw(level, seed, choice["role"]), kit, rulebook)
        model = exercise.grade(exercise.read(write_transcript(exercise.solve()))).verdict
        fault = next(_faults(exercise, model), None)
        if fault is None:
            return {"id": part.id, "level": level.id, "setting": exercise.setting.document, "steps": steps_done(model)}
    name = " ".join(filter(None, [level.id, choice["role"], branch]))
    raise InputError(msg("“{name}” is not fit for an exam: {fault}", name=name, fault=fault))


def steps_done(verdict: Verdict) -> int:
    return sum(duty.done is not None for duty in verdict.duties)


def _faults(exercise: Exercise, model: Verdict) -> Iterator[Text]:
    if not model.passed or model.score < 100:
        reasons = [*(i.message for i in model.incidents if i.harm), *(f.message for f in model.findings), "-"]
        yield msg("the model solution is not a pass at 100 ({score}): {reason}", score=model.score, reason=reasons[0])
    for actions in ([], [Action(exercise.setting.start, "fine")]):
        if exercise.grade(actions).verdict.passed:
            yield msg("doing nothing passes")


def _written(exam: FrozenExam, part: PartPlan, key: bytes) -> Json:
    ranked = sorted(exam.data["pools"][part.id], key=lambda name: derived(key, f"pick/{name}"))
    asked = [
        name
        for band, wanted in exam.plan.counts(part).items()
        for name in [name for name in ranked if exam.questions[name].band == band][:wanted]
    ]
    order = sorted(asked or ranked, key=lambda name: derived(key, f"order/{name}"))
    return {"id": part.id, "questions": order, "seed": derived_seed(key, "letters")}
