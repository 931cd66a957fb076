"""One state of a scenario being edited, with the choices that its forms offer. It copes with any error in it."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from game.base.clock import not_long_before, parse_clock
from game.base.errors import InputError
from game.base.model import FieldError
from game.base.text import PLACEHOLDER, Text, joined, verbatim
from game.content import traffic
from game.content.catalogue import Catalogue
from game.content.document import Mapping, overlaid, parse_document
from game.content.resolve import layout_from
from game.content.scenario import FaultPlan, Train
from game.content.validation import M, field_names, validated
from game.railway import Fault, Layout, Service
from game.rules.labels import Offer
from game.rules.procedure import Procedure, Step
from game.rules.setting import Post
from game.school.authoring.scenario.fields import FormField
from game.school.authoring.scenario.outline import Outline, within
from game.school.authoring.scenario.problems import problems_of
from game.school.authoring.values import Where, found, listed, named

_BARE = "ruleset: x\ntitle: x\nsource: x\nroles: {x: {post: x}}\n"


def layout_named(catalogue: Catalogue, ruleset: str, name: str, path: Path) -> Mapping | None:
    """The layout file that a scenario at `path` would get."""
    bare = parse_document(_BARE, "")
    bare.update(ruleset=ruleset)
    bare.put("layout", name, bare.origin)
    return catalogue.layout_of(catalogue.level_from(bare, path, None))


class Review:
    """`branch` is the one being edited, or empty. Each `$name` stands for its first value."""

    def __init__(self, catalogue: Catalogue, outline: Outline, data: Mapping, path: Path, branch: str = "") -> None:
        self.outline, self.data, self.branch = outline, data, branch
        self._catalogue, self._path = catalogue, path
        self._sets = [named(one) for one in listed(found(data, ("vary", "places")))]

    @cached_property
    def problems(self) -> dict[Where, Text]:
        return problems_of(self._catalogue, self.outline, self.data, self._path)

    def value(self, name: str) -> Any:
        """A field of the scenario as it is in this branch."""
        base, own = self.data.get(name), found(self.data, (*within(self.branch), name)) if self.branch else None
        if isinstance(base, list) and isinstance(own, list) and name != "goals":
            return self.meant([*base, *own])
        both = isinstance(base, dict) and isinstance(own, dict)
        return self.meant({**named(base), **named(own)} if both else base if own is None else own)

    def meant(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {key: self.meant(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self.meant(item) for item in value]
        first = self._sets[0] if self._sets else {}
        return first.get(value[1:], value) if isinstance(value, str) and value.startswith("$") else value

    @cached_property
    def span(self) -> tuple[int, int, int]:
        """Begin, start and end, made to go in that order."""
        begin, start, end = (parse_clock(str(self.value(name))) for name in ("begin", "start", "end"))
        first = next(time for time in (begin, start, 8 * 3600) if time is not None)
        start = first if start is None else max(first, not_long_before(start, first))
        end = start if end is None else not_long_before(end, first)
        return first, start, end if end > start else start + 1800

    @cached_property
    def layout(self) -> Layout | None:
        with suppress(InputError):
            name = str(self.data.get("layout", ""))
            document = layout_named(self._catalogue, self.outline.kit.ruleset.name, name, self._path) if name else None
            for changes in (named(self.value("line")), {}) if document else ():
                with suppress(InputError):
                    return layout_from(overlaid(document or {}, changes))
        return None

    @cached_property
    def posts(self) -> list[Post]:
        posts = []
        for model in self.outline.kit.level_fields:
            given = {name: value for name in field_names(model) if (value := self.value(name)) is not None}
            # A plugin may trip over a scenario that has no layout yet.
            with suppress(Exception):
                posts += (self._read(model, given) or model()).posts(self.layout)
        return posts

    @cached_property
    def services(self) -> dict[str, Service]:
        services: dict[str, Service] = {}
        trains = [train for item in listed(self.value("trains")) if (train := self._read(Train, item))]
        for train in trains if self.layout else ():
            assert self.layout is not None
            with suppress(FieldError):
                services[train.number] = traffic.service(train, self.layout)
                for later in traffic.repeats(train, self.layout, [*services, *(other.number for other in trains)]):
                    services[later.number] = later
        return services

    def fault(self, item: Any) -> tuple[FaultPlan, Fault] | None:
        plan = self._read(FaultPlan, self.meant(item))
        with suppress(FieldError):
            if plan is not None and self.layout is not None:
                return plan, traffic.fault(plan, self.layout, self.services)
        return None

    def choices(self, field: FormField, beside: Any) -> dict[str, Text]:
        """`beside` is the group that holds the field. A `$name` is offered where its values would do."""
        if field.offers is None:
            return dict(field.choices)
        offered = self._offered(field.offers, named(self.meant(beside)))
        for name, first in (self._sets[0] if self._sets else {}).items():
            if isinstance(first, str) and first in offered:
                values = " / ".join(dict.fromkeys(str(one.get(name, "")) for one in self._sets))
                offered[f"${name}"] = verbatim(f"${name} ({values})")
        return offered

    def sections(self, beside: Any) -> dict[str, Text]:
        given = named(self.meant(beside))
        line = self.layout and self.layout.left_track(str(given.get("from")), str(given.get("to")))
        return {str(number): verbatim(number) for number in range(1, len(line.sections) + 1)} if line else {}

    def _offered(self, offer: Offer, beside: dict[str, Any]) -> dict[str, Text]:
        layout = self.layout
        if offer is Offer.POST:
            return {post.id: post.title for post in self.posts}
        if layout is None:
            return {}
        station = layout.stations.get(str(beside.get("station") or beside.get("at")))
        adjacent = [place for place in layout.places if layout.left_track(str(beside.get("from")), place)]
        names = {
            Offer.STATION: list(layout.stations),
            Offer.PLACE: list(layout.places),
            Offer.NEIGHBOUR: adjacent,
            Offer.NEXT_STATION: [place for place in adjacent if place in layout.stations],
            Offer.TRACK: list(station.tracks) if station else [],
            Offer.TRAIN: list(self.services) if offer is Offer.TRAIN else [],
        }[offer]
        return {name: verbatim(name) for name in names}

    def _read(self, model: type[M], item: Any) -> M | None:
        with suppress(InputError):
            return validated(model, item, {"start": self.span[0]})
        return None


def slippable(procedures: tuple[Procedure, ...], post: Post | None) -> dict[str, tuple[Text, list[str]]]:
    """The steps in which a post can give wrong values: what each is, and the names of those values."""
    steps: dict[str, tuple[Text, list[str]]] = {}
    for procedure in procedures:
        for step in procedure.steps if post and (not procedure.roles or post.kind in procedure.roles) else ():
            if step.do and (names := [*step.do[0].values, *step.do[0].fill, *step.do[0].about]):
                text, earlier = steps.get(step.id, (joined((_blanked(step), f"({step.id})")), []))
                steps[step.id] = text, list(dict.fromkeys((*earlier, *names)))
    return steps


def _blanked(step: Step) -> Text:
    return replace(step.text.text(), params=dict.fromkeys(PLACEHOLDER.findall(step.text.it + step.text.en), "…"))
