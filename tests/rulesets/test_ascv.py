"""The apparatus alone, keyed at both ends, against FNB I-IV. Valdora is the regulation's A and Roccalta its B."""

from dataclasses import replace

import pytest

from game.rules import World
from rulesets.banalizzate.ascv.apparatus import Ascv
from rulesets.banalizzate.ascv.seal import Seals
from tests.support import exercise, seeds_of

LEVEL = "banalizzate/binario-unico"
A, B = "Valdora", "Roccalta"
SENDING = {"leaving": "white", "tb": "white", "section": "white", "rip": "white"}
RECEIVING = {"arriving": "white"}


class Line:
    """The odd track is A's shield 3 and B's 1; the even one is A's 4 and B's 2."""

    def __init__(self, branch="ultimo-a-destra"):
        drawn = exercise(LEVEL, next(seeds_of(LEVEL, branch)))
        self.kit = drawn.kit
        self.world = World(replace(drawn.setting, services=()), drawn.kit.apparatus, drawn.kit.formulas)

    def accepts(self, station, keys):
        world, post = self.world, next(post for post in self.world.setting.posts if post.id == station)
        for command in self.kit.commands:
            if command.channel == "tasti" and (fields := command.read(world, post, keys)) is not None:
                refusal = command.refuse(world, post, fields)
                command.attempt(world, post, fields)
                if refusal is None:
                    command.perform(world, post, fields)
                world.settle()
                return refusal is None
        return False

    def key(self, *presses):
        for station, keys in presses:
            assert self.accepts(station, keys), keys
        return self

    def wait(self, seconds):
        for _ in range(seconds):
            self.world.timeline.now += 1
            self.world.run_timers()
        return self

    def track(self, station, shield):
        return self.world.railway.layout.stations[station].shields[shield].line

    def lamps(self, station, shield):
        return self.world.get(Ascv).lamps[station, self.track(station, shield)]

    def lit(self, station, shield):
        return {name: light.value for name, light in self.lamps(station, shield)._asdict().items() if light != "off"}

    def fail(self, shield, section=1):
        railway = self.world.railway
        railway.fail_circuit(railway.layout.lines[self.track(A, shield)].sections[section], True)
        self.world.settle()
        return self

    def stages(self, seconds=12):
        seen = []
        for _ in range(seconds):
            if (now := (self.lit(A, 4), self.lit(B, 2))) not in seen:
                seen.append(now)
            self.wait(1)
        return seen


def right_handed(branch="ultimo-a-destra"):
    return Line(branch).key((A, "Fs 3 INV"), (A, "Bl 4 Rc INV"), (B, "Bl 2 Cs INV")).wait(10)


def test_the_fs_is_red_at_both_ends_and_puts_out_only_the_first_section():
    line = Line()
    assert (line.lit(A, 3), line.lit(B, 1)) == (SENDING, RECEIVING)
    line.key((A, "Fs 3 INV"))
    assert line.lit(A, 3) == {"fs": "red", "leaving": "white", "tb": "white", "rip": "white"}
    assert line.lit(B, 1) == {"fs": "red", **RECEIVING}
    assert not line.accepts(A, "It II 3 INV")
    line.key((A, "Fs 3 A INV"))
    assert (line.lit(A, 3), line.lit(B, 1)) == (SENDING, RECEIVING)


def test_the_conditions_of_the_fs():
    assert not Line().accepts(B, "Fs 1 INV")
    assert not Line().key((A, "It II 3 INV")).accepts(A, "Fs 3 INV")
    assert not Line().key((A, "It II 3 INV")).accepts(A, "Fs 3 Tb Pb INV")
    assert not right_handed().accepts(B, "Fs 2 INV")
    assert not Line().key((A, "Fs 3 INV")).accepts(B, "Fs 1 A INV")


def test_with_a_failed_circuit_the_fs_flashes_until_the_tb():
    line = Line().fail(3).key((A, "Fs 3 INV"))
    assert line.lit(A, 3) == {"fs": "white_flashing", "leaving": "white", "section": "white", "rip": "white"}
    assert line.lit(B, 1) == RECEIVING
    assert not line.accepts(A, "Fs 3 Tb INV")
    assert line.world.get(Seals).broken == set()
    line.key((A, "fs3 tb pb inv"))
    assert line.lit(A, 3) == {"fs": "red", "leaving": "white", "rip": "white"}
    assert line.lit(B, 1) == {"fs": "red", **RECEIVING}
    assert line.world.get(Seals).broken == {A}


def test_an_occupied_first_section_is_red():
    assert Line().fail(3, section=0).lit(A, 3)["section"] == "red"


def test_no_inversion_without_the_fs_or_without_a_request():
    assert not Line().accepts(A, "Bl 4 Rc INV")
    assert not Line().key((A, "Fs 3 INV")).accepts(B, "Bl 2 Cs INV")
    assert not Line().key((A, "Fs 3 INV"), (A, "Bl 4 Rc INV")).accepts(A, "Bl 4 Cs INV")


def test_an_inversion_stage_by_stage():
    line = Line().key((A, "Fs 3 INV"))
    assert (line.lit(A, 4), line.lit(B, 2)) == (RECEIVING, SENDING)
    line.key((A, "Bl 4 Rc INV"))
    assert line.lit(A, 4) == {"rc": "white_flashing", **RECEIVING}
    assert line.lit(B, 2) == {"cs": "white_flashing", "leaving": "white", "tb": "white", "section": "white"}
    assert (line.lamps(A, 4).bell, line.lamps(B, 2).bell) == (False, True)
    line.key((B, "Bl 2 Cs INV"))
    assert not line.lamps(B, 2).bell
    assert not line.accepts(B, "It II 2 INV")
    assert not line.accepts(A, "It II 4 INV")
    giving_up = {"cs": "white", "tb": "white", "arriving": "white_flashing"}
    assert line.stages() == [
        ({"rc": "white_flashing", **RECEIVING}, giving_up),
        ({"rc": "white", "tb": "red_flashing", "leaving": "white_flashing"}, giving_up),
        ({"tb": "red_flashing", "leaving": "white_flashing"}, RECEIVING),
        ({"tb": "white", "section": "white"}, RECEIVING),
        (SENDING, RECEIVING),
    ]
    assert line.accepts(A, "It II 4 INV")


def test_an_inversion_over_a_failed_circuit_needs_the_tb_at_b_and_then_at_a():
    line = Line().key((A, "Fs 3 INV")).fail(4)
    assert "tb" not in line.lit(B, 2)
    line.key((A, "Bl 4 Rc INV"), (B, "Bl 2 Cs INV")).wait(60)
    assert line.lit(B, 2) == {"cs": "white_flashing", "tb": "red_flashing", "leaving": "white", "section": "white"}
    assert line.lamps(B, 2).bell
    assert not line.accepts(A, "Bl 4 Tb Pb INV")
    line.key((B, "Bl 2 Tb Pb INV")).wait(60)
    assert line.lit(B, 2) == {"cs": "white", "arriving": "white_flashing"}
    assert line.lit(A, 4) == {"rc": "white", "tb": "red_flashing", "leaving": "white_flashing"}
    line.key((A, "Bl 4 Tb Pb INV"))
    assert "tb" not in line.lit(A, 4)
    assert line.stages()[-1] == ({"leaving": "white", "section": "white", "rip": "white"}, RECEIVING)
    assert line.world.get(Seals).broken == {A, B}


def test_reactivation_is_refused_while_the_other_track_is_right_handed():
    line = right_handed()
    assert not line.accepts(A, "Fs 3 A INV")
    line.key((B, "Bl 2 Rc INV"))
    assert not line.accepts(A, "Fs 3 A INV")
    line.key((A, "Bl 4 Cs INV")).wait(10).key((A, "Fs 3 A INV"))
    assert (line.lit(A, 3), line.lit(B, 2)) == (SENDING, SENDING)


@pytest.mark.parametrize(("branch", "after"), [("ultimo-a-destra", 1), ("ritorno-lento", 60)])
def test_an_untimely_reactivation_jams_the_block_and_the_fs_frees_it(branch, after):
    line = right_handed(branch).key((B, "Bl 2 Rc INV"), (A, "Bl 4 Cs INV")).wait(after)
    line.key((A, "Fs 3 A INV")).wait(600)
    assert line.lit(B, 2) != SENDING
    assert not line.accepts(B, "It II 2 INV")
    assert not line.accepts(B, "Bl 2 Rc INV")
    line.key((A, "Fs 3 INV")).wait(10).key((A, "Fs 3 A INV"))
    assert (line.lit(A, 4), line.lit(B, 2)) == (RECEIVING, SENDING)
