"""Station masters who key anything but the emergency keys cannot make the railway unsafe.

Set VIALIBERA_RANDOM_RUNS to try more seeds than the usual few.
"""

import os
import random
from collections import Counter
from itertools import pairwise

import pytest

from game.content.resolve import setting_from
from game.rules import World
from game.rules.registry import installed
from tests.railway.oracle import Oracle

RUNS = int(os.environ.get("VIALIBERA_RANDOM_RUNS", 12))
STATIONS = ("A", "B", "C")
MINUTES = 70


def scenario(chance, sections):
    """Three stations, with ten trains between any two places, and now and then a fault."""
    apart = 1.4 + sections * chance.choice([0.9, 1.4])
    stations = [
        {"name": name, "km": 3 + apart * index, "loops": chance.sample(["dispari", "pari"], chance.randint(0, 2))}
        for index, name in enumerate(STATIONS)
    ]
    stretches = [
        {"between": [low["name"], high["name"]], "sections": sections, "crossings": low["km"] + apart / 2}
        for low, high in pairwise(stations)
    ]
    trains = []
    for index in range(10):
        origin, to = chance.choice([("West", "B"), ("West", "East"), ("A", "East"), ("A", "C")])[:: (-1) ** index]
        run = {"length": chance.choice([20, 120, 350]), "speed": chance.choice([60, 100, 160])}
        trains.append({"number": str(101 + index), "from": origin, "to": to, "time": f"08:{4 * index:02}", **run})
    where = {"from": "A", "to": "B", "section": chance.randint(1, sections), "minutes": 3}
    faults = [
        {"kind": "circuit", "at": f"08:{chance.randrange(60):02}", **where},
        {"kind": "stall", "train": "103", **where},
    ]
    layout = {"name": "Test", "ends": ["West", "East"], "stations": stations, "stretches": stretches}
    layout |= {"speed": chance.choice([60, 100, 160]), "odd_trains": chance.choice(["up", "down"])}
    level = dict.fromkeys(("title", "source", "briefing", "objective"), "Test")
    level |= {"ruleset": "banalizzate", "roles": {"dm": {"post": "B"}}, "goals": "trains_run"}
    level |= {"start": "08:00", "end": "10:00", "trains": trains, "faults": chance.sample(faults, chance.randint(0, 2))}
    return {"level": "test", "seed": 1, "role": "dm", "branch": "", "shift": 0, "scenario": level, "layout": layout}


def any_keys(chance, station):
    shield, track = chance.randint(1, 4), chance.choice(list(station.tracks))
    route = chance.choice([f"{shield} {track}", f"{track} {shield}"])
    weights = {
        f"It {route} INV": 10,
        f"It {route} A INV": 30,
        f"Dev {chance.randint(1, 12)} INV": 6,
        f"Fs {shield} INV": 2,
        f"Fs {shield} A INV": 2,
        f"Bl {shield} Rc INV": 8,
        f"Bl {shield} Cs INV": 8,
    }
    return chance.choices(list(weights), list(weights.values()))[0]


def keys_for_a_train(chance, railway, station):
    """Any route from a signal that a train faces. Blind keying alone would leave most trains standing."""
    layout = railway.layout
    signals = [layout.signal_after.get((t.under[-1].circuit, t.direction)) for t in railway.trains.values()]
    faced = {signal.id for signal in signals if signal and signal.station == station.name}
    routes = [route for route in layout.routes.values() if route.signal in faced] if faced else []
    return f"It {chance.choice(routes).name.replace('-', ' ')} INV" if routes else None


def key(world, kit, post, keys):
    """Give a `tasti` line at a post. The result is the kind of deed, if it was carried out."""
    for command in kit.commands:
        if command.channel == "tasti" and (fields := command.read(world, post, keys)) is not None:
            refusal = command.refuse(world, post, fields)
            command.attempt(world, post, fields)
            if refusal is None:
                command.perform(world, post, fields)
            world.settle()
            return None if refusal else command.kind
    raise AssertionError(f"{keys} is not a command")


def play(seed, sections):
    chance = random.Random(f"{seed}/{sections}")
    setting = setting_from(scenario(chance, sections), installed())
    kit = installed().kit(setting.ruleset)
    world, oracle, count = World(setting, kit.apparatus, kit.formulas), Oracle(setting.layout), Counter()
    seen = 0
    for now in range(setting.start, setting.start + 60 * MINUTES):
        world.timeline.now = now
        world.run_timers()
        post = chance.choice(setting.posts)
        station = setting.layout.stations[post.id]
        wanted = keys_for_a_train(chance, world.railway, station) if chance.random() < 0.3 else None
        count[key(world, kit, post, wanted or any_keys(chance, station))] += 1
        world.run_timers()
        for event in world.events[seen:]:
            try:
                oracle.see(event)
            except AssertionError as error:
                raise AssertionError(f"seed {seed}, {event}: {error}") from error
            count[event.kind] += 1
            if event.kind == "line.direction" and event["sender"]:
                count["inversion"] += 1
            if event.kind == "train.arrived" and event["train"] in oracle.way:
                way = oracle.way[event["train"]]
                count[way.name] += 1
                count["by the right"] += way is not setting.layout.lines[event["line"]].left
        seen = len(world.events)
        for number in oracle.on_sight:
            assert world.railway.trains[number].run.at(now)[1] * 3.6 <= 30.01, f"seed {seed}: {number} is not on sight"
        count["on sight"] += len(oracle.on_sight)
        oracle.on_sight.clear()
    return count


@pytest.mark.parametrize("sections", [1, 3])
def test_random_keys_never_make_the_railway_unsafe(sections):
    count = sum((play(seed, sections) for seed in range(RUNS)), Counter())
    print(dict(count))
    # With one section there is no permissive signal, so two trains never share anything. With more, some do.
    assert bool(count["on sight"]) == (sections > 1)
    assert min(count["UP"], count["DOWN"]) >= 3 * RUNS, "trains hardly moved"
    for kind in ("inversion", "by the right", "route.cancel", "points.move", "fs.set", "fs.remove"):
        assert count[kind] >= RUNS, f"too few of: {kind}"
