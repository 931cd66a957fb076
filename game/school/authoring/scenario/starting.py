"""What a new scenario, train or fault holds, so that it can be played at once."""

from typing import Any

from game.base.clock import hhmm
from game.base.i18n import _
from game.base.text import msg
from game.content.scenario import FaultPlan, Occasion, When
from game.content.traffic import NEEDS
from game.content.triggers import ASKS
from game.railway import FaultKind
from game.rules.registry import Kit
from game.rules.setting import Post
from game.school.authoring.saving import slug
from game.school.authoring.scenario.fields import FormField, Shape
from game.school.authoring.scenario.review import Review
from game.school.authoring.values import listed, named

_SUITABLE = {"minutes": "5", "section": "1"}


def new_scenario(title: str, kit: Kit, layout: str | None, post: Post | None) -> dict[str, Any]:
    return {
        "format": 1,
        "ruleset": kit.ruleset.name,
        "title": title,
        "source": str(kit.ruleset.edition),
        "layout": layout,
        "roles": {slug(post.kind if post else _("Trainee")): {"post": post and post.id}},
        "briefing": str(msg("You take over as {post}.", post=post.title)) if post else title,
        "objective": _("Work your turn of duty by the rules."),
        "goals": list(kit.goals)[:1],
        "start": "08:00",
        "end": "08:45",
        "vary": {"minutes": 9, "numbers": True},
    }


def new_value(field: FormField, review: Review, beside: Any = None) -> Any:
    """With the required parts filled in where there is something to offer."""
    if field.shape is Shape.GROUP:
        group: dict[str, Any] = {}
        for part in field.parts:
            if part.required and (value := new_value(part, review, group)):
                group[part.name] = value
        return group
    if field.shape is Shape.CHOICE:
        offered = list(review.choices(field, beside))
        used = named(beside).values()
        return next((value for value in offered if value not in used), "")
    return hhmm(review.span[1] + 300 * (1 + len(named(beside)))) if field.shape is Shape.TIME else ""


def new_train(review: Review) -> dict[str, Any]:
    """It runs the whole line, a few minutes after the last, and the other way."""
    if review.layout is None:
        return {}
    count, places = len(listed(review.value("trains"))), list(review.layout.places)[:: review.layout.odd]
    origin, to = (places[0], places[-1]) if count % 2 == 0 else (places[-1], places[0])
    number = next(n for n in range(2401 + count, 99999, 2) if str(n) not in review.services)
    time = max((service.departs + 300 for service in review.services.values()), default=review.span[1] + 120)
    return {"number": number, "from": origin, "to": to, "time": hhmm(time)}


def fault_fields(kind: str) -> list[str]:
    """Those that mean something for this kind, as the file names them, besides the time or the trigger."""
    if kind not in tuple(FaultKind):
        return []
    needs = [FaultPlan.model_fields[name].alias or name for name in NEEDS[FaultKind(kind)]]
    return [*needs, *["minutes"] * (kind == FaultKind.CIRCUIT), *["right_hand"] * ("section" in needs)]


def trigger_fields(event: str) -> list[str]:
    asked = ASKS[Occasion(event)] if event in tuple(Occasion) else ()
    return [*(When.model_fields[name].alias or name for name in asked), "after"]


def fault_as(kind: str, old: dict[str, Any], review: Review) -> dict[str, Any]:
    """A fault of that kind, with what still applies of the old one."""
    fault = {"kind": kind} | _filled(fault_fields(kind), old, review)
    if "when" in old and kind != FaultKind.STABLED:
        return fault | {"when": old["when"]}
    return fault | ({"at": old.get("at") or hhmm(review.span[1] + 300)} if kind == FaultKind.CIRCUIT else {})


def fault_on(event: str, old: dict[str, Any], review: Review) -> dict[str, Any]:
    """The fault, waiting for that occasion, or with none for its time."""
    rest = {name: value for name, value in old.items() if name not in ("at", "when")}
    if not event:
        return fault_as(str(old.get("kind")), rest, review)
    near = {name: old[name] for name in ("train", "from", "to") if name in old}
    return rest | {"when": {"event": event} | _filled(trigger_fields(event), near | named(old.get("when")), review)}


def _filled(names: list[str], old: dict[str, Any], review: Review) -> dict[str, Any]:
    layout, service = review.layout, review.services.get(str(old.get("train")))
    service = service or next(iter(review.services.values()), None)
    guess = dict(_SUITABLE) | ({"train": service.number} if service else {})
    if layout is not None:
        posts = (review.meant(named(role).get("post")) for role in named(review.data.get("roles")).values())
        station = next((post for post in posts if str(post) in layout.stations), next(iter(layout.stations)))
        places = list(layout.places)[:: service.direction if service else 1]
        guess |= {"station": station, "from": station, "to": places[places.index(station) + 1]}
        guess["track"] = next(iter(layout.stations[station].tracks))
    return {name: value for name in names if (value := old.get(name, guess.get(name)))}
