"""Random sites and plans, tried by trains. `VIALIBERA_PLANS=2000` draws more of them."""

import os
import random
import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path

import pytest

from game.base.errors import InputError
from game.railway import Direction
from game.rules import Severity
from rulesets.cantieri import terrain
from rulesets.cantieri.site import PART
from rulesets.cantieri.site.fields import SitePlan
from tests.cantieri.site_support import DUTIES, KIT, REMOVE, TEST, Organiser, point, post, sums
from tests.support import exercise, faults, roots, school

PLANS = int(os.environ.get("VIALIBERA_PLANS", "40"))
LEVEL = """\
format: 1
ruleset: cantieri
title: Prova
source: IPC 13
layout: fontanile
roles: {{organizzatore: {{post: Organizzatore, title: Organizzatore}}}}
briefing: Prova
objective: Prova
goals: [work_done]
start: "08:00"
end: "09:00"
line: {line}
site: {site}
changes: {changes}
trains: {trains}
"""
CREW = ["Rossi", "Bianchi", "Greco", "Marino", "Conti", "Gallo", "Costa", "Serra", "Villa"]
SITE = {"from": "Borgo Pace", "to": "Fontanile", "km": [9.3, 9.36], "work": "Prova", "plant": "hand", "minutes": 14}


def level(folder, site, line=None, changes=(), trains=()):
    path = folder / f"prova-{len(list(folder.iterdir()))}.yaml"
    fields = {"line": line or {}, "site": {**SITE, **site}, "changes": list(changes), "trains": list(trains)}
    path.write_text(LEVEL.format(**fields), "utf-8")
    return path


@dataclass
class Draw:
    """A site, and a plan by someone who knows the rule and misjudges a little. Nothing here asks the planner."""

    chance: random.Random
    error: tuple[float, float] = (0.95, 1.25)
    lines: list[str] = field(default_factory=list)

    def __post_init__(self):
        pick, between = self.chance.choice, self.chance.randint
        self.speed, self.warning, self.clearing = between(6, 16) * 10, between(5, 12), between(0, 29)
        self.regime = pick(["avvistamento"] * 4 + ["telefonico", "apparecchio"])
        self.device, self.noisy, self.both = pick(["plain", "fail_safe"]), not between(0, 3), not between(0, 2)
        self.visibility, self.low = pick([1500, 1500, between(450, 1400)]), between(800, 1180) * 10
        self.side = pick(list(Direction))
        self.stop_signal = self.regime == "telefonico" or (self.regime == "apparecchio" and self.device == "plain")
        self.margin = 30 if self.stop_signal else 20

    def organiser(self, folder):
        ends = ["Borgo Pace", "Fontanile"][:: -self.side]
        site = {"from": ends[0], "to": ends[1], "km": [self.low / 1000, (self.low + 60) / 1000], "crew": CREW}
        site |= {key: getattr(self, key) for key in ("warning", "clearing", "regime", "device", "noisy")}
        site |= {"plant": "light", "telephones": True, "certain": not self.both, "prepared": "boards"}
        changes = [{"kind": "fog", "after": 1, "metres": self.visibility}] * (self.visibility < 1500)
        changes += [{"kind": "phone_down", "after": 1}] * (self.chance.random() < 0.3)
        trains = [
            {"number": 2411, "from": ends[0], "to": ends[1], "time": f"08:0{self.chance.randint(0, 6)}"},
            {"number": 2612, "from": ends[1], "to": ends[0], "time": "08:09", "right_hand": self.both},
        ]
        path = level(folder, site, {"speed": self.speed, "speed_a": self.speed}, changes, trains)
        me = Organiser(exercise(path, 1), pace=0)
        self._plan(me.exercise.setting.layout)
        return me

    def _plan(self, layout):
        free = iter(CREW[1:] * 9)
        self.lines = [post("Rossi", "avvisatore", (self.low + 30) / 1000)]
        for side in Direction:
            full, edge = self.both or side is self.side, self.low + 60 * (side is Direction.UP)
            seconds = self.warning + self.clearing + self.margin + (35 if self.stop_signal else 6) if full else 15
            out = self.speed / 3.6 * seconds * self.chance.uniform(*self.error) + 1200 * (full and self.stop_signal)
            marks = sorted(terrain.landmarks(layout), key=lambda mark: (mark.start - edge) * side)
            mark = next((mark for mark in marks if (mark.start - edge) * side >= out), marks[-1])
            self.lines.append(point(mark.name))
            if side is self.side:
                self.distance = (mark.start - edge) * side
            if full and self.stop_signal:
                self.lines.append(post(next(free), "segnale di arresto", (edge + 1200 * side) / 1000))
            if full and self.regime == "telefonico":
                self.lines.append(post(next(free), "vedetta", (mark.start - self.chance.randint(0, 90) * side) / 1000))
            elif not full or self.regime == "avvistamento":
                self.lines += [post(next(free), "vedetta", at / 1000) for at in self._chain(layout, side, mark.start)]
        kit = [*KIT, "campo consegna a Tutti sirena", "campo consegna a Tutti telefono"]
        self.lines += [line for line in kit if self.chance.random() > 0.04]
        self.lines += [sums(99, 99, 99, 99999), DUTIES, TEST]

    def _chain(self, layout, side, target):
        at, earshot = self.low + 30, 400 if self.noisy else 800
        while not terrain.sees(layout, at, target, self.visibility):
            step = min(earshot, terrain.reach(layout, at, side, self.visibility), abs(target - at))
            at, earshot = at + round(step * self.chance.uniform(0.8, 1.01)) * side, 800
            yield at


def played(draw, folder):
    me = draw.organiser(folder)
    me.do(*draw.lines)
    keepers = [line.split()[2] for line in draw.lines if "come segnale" in line]

    def remove():
        for name in keepers:
            me.session.submit(f"dispaccio {name}: {REMOVE}")

    me.work(when_clear=remove)
    return me.session.finish()


def test_under_any_accepted_plan_every_train_finds_the_whole_margin(tmp_path):
    count = Counter()
    for seed in range(PLANS):
        draw = Draw(random.Random(seed))
        outcome = played(draw, tmp_path)
        if any(finding.severity is Severity.CRITICAL for finding in outcome.verdict.findings):
            continue
        assert outcome.verdict.incidents == (), seed
        cleared, margins = 0, []
        for event in outcome.trace.events:
            if event.kind in ("gang.started", "gang.cleared", "gang.finished"):
                cleared = None if event.kind == "gang.started" else event.time
            elif event.kind == "site.margin":
                # The events' own times are a second witness, to the nearest second.
                assert cleared is not None and event.time - cleared >= 19, seed
                margins.append(event["seconds"])
        assert all(seconds >= 19.99 for seconds in margins), seed
        count.update(accepted=1, tried=bool(margins), close=any(seconds < 25 for seconds in margins))
        count[draw.regime] += bool(margins)
    print(dict(count))
    assert count["accepted"] >= PLANS * 0.4 and count["tried"] >= count["accepted"] * 0.9
    assert all(count[name] for name in ("avvistamento", "telefonico", "apparecchio", "close"))


def test_a_point_too_close_is_reported_by_the_trains_and_by_the_grader(tmp_path):
    count = 0
    for seed in range(PLANS // 2):
        draw = Draw(random.Random(-seed), error=(0.3, 0.7))
        draw.visibility = 1500
        outcome = played(draw, tmp_path)
        extra = {"telefonico": 35, "apparecchio": 15}[draw.regime] if draw.stop_signal else 0
        least = draw.speed / 3.6 * (draw.warning + extra + draw.clearing + draw.margin - 1) + 1200 * draw.stop_signal
        if draw.distance >= least:
            continue
        assert {"IPC 13/4", "IPC 13/6"} & {f.source for f in outcome.verdict.findings if f.severity.rank == 2}, seed
        events = takewhile(lambda event: event.kind != "gang.stopped", outcome.trace.events)
        first = [event.kind for event in events if event.data.get("train") == "2411" and event.kind.startswith("site.")]
        # A train that came after the work, or that only the stop signal announced, says nothing about the point.
        if "site.warned" in first and "site.train_stopped" not in first:
            assert outcome.verdict.incidents, seed
            count += 1
    print(count)
    assert count >= PLANS // 6


def test_a_lone_worker_has_an_agent_for_each_direction_and_15_seconds(tmp_path):
    site = {"plant": "lone", "warning": 5, "clearing": 2, "regime": "avvistamento"}
    train = {"number": 2411, "from": "Borgo Pace", "to": "Fontanile", "time": "08:04"}
    drawn = exercise(level(tmp_path, site, trains=[train]), 1)
    plan = ["campo calcolo tempo 15 distanza 500", point("Silo"), point("Quercia"), post("Rossi", "avvisatore", 9.33)]
    ready = [*KIT, DUTIES, TEST]
    me = Organiser(drawn)
    me.do(*plan, post("Bianchi", "vedetta", 9.35), *ready)
    me.work()
    assert faults(me.verdict()) == []
    assert roots(Organiser(drawn).start(*plan, *ready)) == [("forbidden", "critical", "IPC 13/5, 13/7")]


@pytest.mark.parametrize(
    ("site", "changes", "field"),
    [
        ({"km": [9.4, 9.3]}, [], "km"),
        ({"km": [1.0, 1.1]}, [], "km"),
        ({}, [{"kind": "advance", "after": n, "metres": 3000} for n in range(3)], "km"),
        ({"to": "Borgo Pace"}, [], "to"),
        ({"crew": ["Rossi", "ROSSI"]}, [], "crew"),
        ({"crew": ["Tutti"]}, [], "crew"),
        ({"crew": ["Caposquadra"]}, [], "crew"),
        ({"prepared": "lookouts"}, [], "regime"),
        ({"regime": "telefonico"}, [], "telephones"),
        ({"regime": "apparecchio"}, [], "device"),
        ({"plant": "lone"}, [], "IPC 16"),
        ({}, [{"kind": "fog", "after": 1}], "changes"),
    ],
)
def test_a_site_that_cannot_be_is_refused_by_name(tmp_path, site, changes, field):
    with pytest.raises(InputError, match=field):
        school().exercise(school().catalogue.level(str(level(tmp_path, site, changes=changes))), 1)


def test_the_page_lists_the_facts_goals_and_fields():
    page = (Path(__file__).parents[2] / "docs" / "rulesets" / "cantieri.md").read_text("utf-8")
    assert set(re.findall(r"^\| `(\w+)\(", page, re.MULTILINE)) == {fact.__name__ for fact in PART.facts}
    names = [*(goal.name for goal in PART.goals), *(f.alias or name for name, f in SitePlan.model_fields.items())]
    assert [name for name in names if f"`{name}" not in page] == []
