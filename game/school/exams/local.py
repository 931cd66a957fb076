"""The rulebooks of an exam's levels that use local versions."""

from collections.abc import Iterable

from game.base.model import FieldError
from game.base.text import msg
from game.content.catalogue import Level
from game.content.exam import ExamFile
from game.content.validation import placed_in
from game.rules.procedure import Rulebook
from game.school.exams.documents import Json, plain
from game.school.local.choosing import belongs, named, with_local
from game.school.school import School


def local_rulesets(school: School, exam: ExamFile, levels: Iterable[Level]) -> dict[str, Json]:
    """By level id. The exam's own choice goes to every level that it applies to, and wins over the level's."""
    with placed_in(exam.document):
        chosen = named(exam.plan.local, school.local.all())
    found: dict[str, Json] = {}
    for level in levels:
        kit = school.registry.kit(level.ruleset)
        own = [local for local in chosen if belongs(local, kit)]
        if own or level.heading.local:
            with placed_in(exam.document):
                rulebook = with_local(school.rulebook_of(level), kit, own)
            found[level.id] = {
                "ruleset": level.ruleset,
                "local": [*level.heading.local, *(local.name for local in own)],
                "edition": plain(rulebook.edition(kit.ruleset.edition)),
                "caution": plain(kit.ruleset.caution),
                "rulebook": plain(rulebook),
            }
    with placed_in(exam.document):
        for index, name in enumerate(exam.plan.local):
            if not any(name in kept["local"] for kept in found.values()):
                raise FieldError(msg("“{name}” applies to none of this exam's scenarios", name=name), "local", index)
    return found


def rulebook_now(school: School, key: str, kept: Json) -> Rulebook:
    """For a regrade: the active procedures, with what is now published under the names that the exam froze."""
    kit, published = school.registry.kit(kept.get("ruleset", key)), school.local.all()
    with placed_in(None):
        chosen = [local for name in kept.get("local", ()) for local in named([name], published)]
        return with_local(school.rulebook(kit), kit, chosen)
