"""From a level's plain document to the `Setting` that a run needs."""

import json
from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from functools import lru_cache
from typing import Any

from game.base.clock import parse_clock
from game.base.model import FieldError
from game.base.text import msg
from game.content import traffic, triggers
from game.content.document import Mapping, overlaid
from game.content.scenario import Scenario
from game.content.validation import field_names, placed_in, validated
from game.railway import Fault, Layout, Service
from game.railway.builder import build_layout
from game.railway.drawn.survey import check_drawings
from game.railway.plan import LayoutPlan
from game.rules.registry import Registry
from game.rules.setting import Setting, Slip

LONGEST = 12 * 3600


def layout_from(document: AnyMapping[str, Any]) -> Layout:
    plan = validated(LayoutPlan, document)
    with placed_in(document):
        return _layout(plan)


@lru_cache(maxsize=16)
def _layout(plan: LayoutPlan) -> Layout:
    check_drawings(plan)
    return build_layout(plan)


def setting_from(document: AnyMapping[str, Any], registry: Registry) -> Setting:
    """`document` is what `Setting.document` holds: level, seed, role, branch, shift, scenario and layout."""
    data = document["scenario"]
    kit = registry.kit(data["ruleset"])
    context = {"shift": document["shift"], "start": parse_clock(str(data.get("begin", data.get("start")))) or 0}
    theirs = tuple(name for model in kit.level_fields for name in field_names(model))
    scenario = validated(Scenario, _only(data, lambda key: key not in theirs), context, theirs)
    fields = [validated(model, _only(data, field_names(model).__contains__), context) for model in kit.level_fields]
    layout = None if document["layout"] is None else layout_from(overlaid(document["layout"], data.get("line", {})))
    begin = scenario.start if scenario.begin is None else scenario.begin
    with placed_in(data):
        if not begin <= scenario.start < scenario.end <= begin + LONGEST:
            raise FieldError(msg("begin, start and end go in this order, within 12 hours"), "end")
        posts = [post for part in fields for post in part.posts(layout)]
        by_id = {post.id: post for post in posts}
        for part in fields:
            part.check(layout, posts)
        for name, role in scenario.roles.items():
            traffic.one_of(role.post, by_id, "roles", name, "post")
        for index, goal in enumerate(scenario.goals):
            traffic.one_of(goal, kit.goals, "goals", index)
        for index, slip in enumerate(scenario.slips):
            traffic.one_of(slip.post, by_id, "slips", index, "post")
    services, faults = _traffic(scenario, layout, data)
    with placed_in(data):
        for number, where in (named for part in fields for named in part.trains()):
            traffic.one_of(number, [service.number for service in services], *where)
    cues = []
    for index, (plan, fault) in enumerate(zip(scenario.faults, faults, strict=True)):
        if plan.when is not None and layout is not None:
            with placed_in(data, "faults", index):
                numbers, channels = [service.number for service in services], [c.channel for c in kit.commands]
                cues.append(triggers.cue(plan, fault, layout, numbers, dict.fromkeys(channels)))
    role = scenario.roles[document["role"]]
    return Setting(
        level=document["level"],
        ruleset=scenario.ruleset,
        seed=document["seed"],
        role=document["role"],
        branch=document["branch"],
        title=scenario.title.text(),
        briefing=(role.briefing or scenario.briefing).text(),
        objective=(role.objective or scenario.objective).text(),
        explanation=scenario.explanation.text() if scenario.explanation else None,
        source=scenario.source,
        begin=begin,
        start=scenario.start,
        end=scenario.end,
        pass_mark=scenario.pass_mark,
        layout=layout,
        posts=tuple(posts),
        trainee=by_id[role.post],
        services=services,
        faults=tuple(fault for plan, fault in zip(scenario.faults, faults, strict=True) if plan.when is None),
        cues=tuple(cues),
        slips=tuple(Slip(slip.post, slip.step, slip.values, slip.times) for slip in scenario.slips),
        goals=scenario.goals,
        fields=tuple(fields),
        document=json.loads(json.dumps(document)),
    )


def _only(data: Any, keep: Callable[[str], bool]) -> Any:
    if not isinstance(data, Mapping):
        return {key: value for key, value in data.items() if keep(key)}
    part = Mapping(data.origin)
    for key in filter(keep, data):
        part.put(key, data[key], data.origins[key])
    return part


def _traffic(scenario: Scenario, layout: Layout | None, data: Any) -> tuple[tuple[Service, ...], tuple[Fault, ...]]:
    if layout is None:
        with placed_in(data):
            if scenario.trains or scenario.faults:
                raise FieldError(msg("trains and faults need a layout"), "trains" if scenario.trains else "faults")
        return (), ()
    services: dict[str, Service] = {}
    for index, train in enumerate(scenario.trains):
        with placed_in(data, "trains", index):
            if train.number in services:
                raise FieldError(msg("“{name}” appears twice", name=train.number), "number")
            services[train.number] = traffic.service(train, layout)
    for train in scenario.trains:
        for service in traffic.repeats(train, layout, services):
            services[service.number] = service
    faults = []
    for index, plan in enumerate(scenario.faults):
        with placed_in(data, "faults", index):
            faults.append(traffic.fault(plan, layout, services))
    return tuple(services.values()), tuple(faults)
