"""Runs written from IPC 10/1, 13 and 14. The line has a curve from km 7.6 to 8.6 and a cutting from 10.9 to 11.4."""

import pytest

from tests.cantieri.site_support import (
    DUTIES,
    HORN,
    KIT,
    READY,
    REMOVE,
    START,
    TEST,
    Organiser,
    changed,
    point,
    post,
    sums,
)
from tests.support import faults, follow_hints, roots

# Site at km 9.30-9.36, 120 km/h. 8 s + 2 lookouts x 3 s + 15 s + 20 s = 49 s, so 1,634 m; 15 s beside it are 500 m.
DIRECT = [
    sums(14, 15, 20, 1634),
    point("Cippo bianco"),
    point("Quercia"),
    post("Rossi", "avvisatore", "9.330"),
    post("Bianchi", "vedetta", "8.600"),
    post("Greco", "vedetta", "8.050"),
    "campo ricovero a 150 cm dalla rotaia",
    *READY,
]


def direct():
    return Organiser.at("avvistamento", "attrezzi-manuali")


def critical(kind, source):
    return [(kind, "critical", source)]


def hazards(verdict):
    return {(incident.kind, incident.harm) for incident in verdict.incidents}


@pytest.mark.parametrize(
    "plan",
    [
        DIRECT,
        [*KIT, *DIRECT[6:0:-1], TEST, DIRECT[0], DUTIES],
        changed(DIRECT, Rossi="campo posta rossi al km 9,33", Greco="campo posta GRECO al km 8+050"),
        [
            post("Marino", "vedetta", "7.400"),
            *changed(DIRECT, calcolo=sums(20, 20, 30, 2400), Cippo=point("Casello 6")),
            "campo ricovero a 300 cm dalla rotaia",
        ],
        changed(DIRECT, Bianchi=post("Bianchi", "vedetta", "8.600", "dispari")),
    ],
    ids=["as-the-text-goes", "another-order", "dragged", "more-than-is-due", "watching-the-work-track-only"],
)
def test_lawful_plans_are_perfect(plan):
    assert faults(direct().finish(*plan)) == []


@pytest.mark.parametrize(
    ("swaps", "expected"),
    [
        ({"Cippo": point("Tombino")}, critical("wrong_value", "IPC 13/4")),
        ({"Bianchi": None}, critical("forbidden", "IPC 13/5, 13/7")),
        ({"Greco": post("Greco", "vedetta", "7.900")}, critical("forbidden", "IPC 13/5, 13/7")),
        ({"Bianchi": post("Bianchi", "vedetta", "8.500")}, critical("forbidden", "IPC 13/5, 13/7")),
        ({"Rossi": post("Rossi", "avvisatore", "9.100")}, critical("forbidden", "IPC 13/5, 13/7")),
        ({"Bianchi": post("Bianchi", "vedetta", "8.600", "pari")}, critical("forbidden", "IPC 13/5, 13/7")),
        ({"prova": None}, critical("out_of_order", "IPC 14/4")),
        ({"ricovero": None}, critical("out_of_order", "IPC 10/1")),
        ({"ricovero": "campo ricovero a 149 cm dalla rotaia"}, critical("out_of_order", "IPC 10/1")),
        ({"tromba": None}, critical("omitted", "IPC 13/5, 14/4")),
        ({"corto": None}, [("out_of_order", "major", "IPC 13/5, 14/4")]),
        ({"mansioni": "voce Rossi: fai l’avvisatore"}, [("out_of_order", "major", "IPC 14/2-3")]),
        ({"calcolo": sums(8, 15, 20, 1434)}, [("out_of_order", "major", "IPC 13/2-3")]),
        ({"calcolo": sums(14, 15, 19, 1634)}, [("out_of_order", "major", "IPC 13/2-3")]),
        ({"calcolo": sums(14, 15, 20, 1633)}, [("out_of_order", "major", "IPC 13/2-3")]),
    ],
)
def test_each_flaw_in_the_plan_is_one_finding(swaps, expected):
    assert roots(direct().start(*changed(DIRECT, **swaps))) == expected


@pytest.mark.parametrize(
    ("swaps", "incident"),
    [
        ({"Cippo": point("Tombino")}, ("worksite", False)),
        ({"Cippo": point("Silo")}, ("worksite", True)),
        ({"Bianchi": None}, ("worksite", True)),
        ({"ricovero": None}, ("refuge", False)),
    ],
)
def test_the_trains_find_the_flaw_too(swaps, incident):
    verdict = direct().finish(*changed(DIRECT, **swaps))
    assert (hazards(verdict), verdict.passed) == ({incident}, False)


def test_a_lookout_put_in_after_the_test_with_no_horn_fails():
    kit = [f"campo consegna a {name} {HORN}" for name in ("Rossi", "Bianchi", "Greco")]
    swap = ["campo richiama Greco", post("Marino", "vedetta", "8.050"), DUTIES]
    assert roots(direct().start(*kit, *changed(DIRECT, tromba=None), *swap)) == critical("omitted", "IPC 13/5, 14/4")


def test_the_gang_is_not_sent_back_before_the_signalled_train_has_passed():
    me = direct()
    me.do(*DIRECT)
    me.work(until="gang.cleared")
    me.do(START)
    verdict = me.verdict(stop=False)
    assert (roots(verdict), hazards(verdict)) == (critical("out_of_order", "IPC 13/1"), {("worksite", True)})


@pytest.mark.parametrize(("start", "order"), [([START], "sgomberare!"), ([], "restare fuori dal binario!")])
def test_the_warner_orders_off_the_track_only_a_gang_that_is_on_it(start, order):
    me = direct()
    me.do(*DIRECT, *start)
    assert str(me.notice("site.warned", clears=True).text).endswith(order)


def test_a_train_already_inside_the_point_is_signalled_as_soon_as_the_chain_is_made():
    watcher = direct()
    watcher.do(*DIRECT)
    watcher.wait_for("site.warned")
    me = direct()
    me.do(*changed(DIRECT, tromba=None, prova=None))
    me.session.advance(watcher.session.now + 10)
    assert faults(me.finish(KIT[0], TEST)) == []


def test_noisy_machines_need_the_siren_and_stop_for_a_train_on_the_adjacent_track():
    # 150 km/h: 17 + 18 + 20 = 55 s, so 2,292 m; 625 m beside it; the horn carries 400 m at the site.
    plan = [sums(17, 18, 20, 2292), point("Cavalcavia"), point("Casello 10"), post("Rossi", "avvisatore", "9.330")]
    plan += [post(name, "vedetta", km) for name, km in (("Bianchi", "8.95"), ("Greco", "8.3"), ("Marino", "7.75"))]
    plan += ["campo ricovero a 155 cm dalla rotaia", "campo consegna a Rossi sirena", *READY]
    me = Organiser.at("avvistamento", "linea-veloce")
    assert faults(me.finish(*plan)) == []
    assert any(event.data.get("hushed") for event in me.outcome(stop=False).trace.events)
    for swaps, source in (({"sirena": None}, "IPC 13/5, 14/4"), ({"ricovero": DIRECT[6]}, "IPC 10/1")):
        verdict = Organiser.at("avvistamento", "linea-veloce").start(*changed(plan, **swaps))
        assert [root[1:] for root in roots(verdict)] == [("critical", source)]


def test_a_possession_is_never_a_safety_fault_but_naming_it_is_not_having_it():
    me = direct()
    me.do("campo regime interruzione")
    assert (follow_hints(me.session), faults(me.session.finish().verdict)) == ([], [])
    verdict = direct().start("campo regime interruzione", *DIRECT)
    assert "critical" in [severity for _, severity, _ in roots(verdict)]


def test_a_telephone_post_needs_telephones():
    assert direct().do("campo regime telefonico") is not None


# Site at km 9.64-9.70, 90 km/h. 8 + 20 + 15 s, 40 s and 30 s are 113 s: 2,825 m from the stop signal at km 8.44.
TELEPHONE = [
    sums(43, 40, 30, 2825),
    point("Ponte Serra"),
    point("Casello 10"),
    post("Rossi", "avvisatore", "9.670"),
    post("Bianchi", "vedetta", "5.400"),
    post("Greco", "segnale di arresto", "8.440"),
    "modulo L.IE/C.1 a=Caposquadra oggetto=divieto lato intervia",
    "campo consegna a Tutti telefono",
    *READY,
]
# 140 km/h. With a safety device 8 + 28 + 20 = 56 s, 2,178 m; without, 23 + 28 + 30 = 81 s, 3,150 m from the signal.
FAIL_SAFE = [sums(8, 28, 20, 2178), point("Garitta"), *TELEPHONE[2:4], *READY]
PLAIN = changed(TELEPHONE, calcolo=sums(23, 28, 30, 3150), Bianchi=None, intervia=None)


def remote(branch="regolare"):
    return Organiser.at("avvistamento-telefonico", branch)


@pytest.mark.parametrize(
    ("branch", "plan", "words"),
    [
        ("regolare", TELEPHONE, REMOVE),
        ("regolare", [*TELEPHONE[7::-1], *READY], "Siamo fuori, rimuovi pure il segnale"),
        ("apparecchio-semplice", PLAIN, REMOVE),
    ],
)
def test_the_stop_signal_is_removed_by_dispatch_for_each_train(branch, plan, words):
    me = remote(branch)
    assert faults(me.finish(*plan, when_clear=lambda: me.order_removal(words))) == []
    assert me.heard("site.train_stopped") == (branch != "regolare")


def test_a_device_that_fails_safe_needs_no_stop_signal_and_a_plain_one_does():
    assert faults(remote("apparecchio-omologato").finish(*FAIL_SAFE)) == []
    verdict = remote("apparecchio-semplice").finish(*FAIL_SAFE)
    assert (roots(verdict), hazards(verdict)) == (critical("omitted", "IPC 13/8"), {("worksite", True)})


@pytest.mark.parametrize(
    ("swaps", "expected"),
    [
        ({"Greco": None}, critical("omitted", "IPC 13/6")),
        ({"Greco": post("Greco", "segnale di arresto", "8.450")}, critical("omitted", "IPC 13/6")),
        (
            {"Serra": point("Cavalcavia"), "Bianchi": post("Bianchi", "vedetta", "6.900")},
            critical("wrong_value", "IPC 13/6"),
        ),
        ({"calcolo": sums(43, 40, 20, 2575)}, [("wrong_value", "major", "IPC 13/6")]),
        ({"intervia": None}, [("out_of_order", "major", "IPC 14/5")]),
    ],
)
def test_mistakes_by_telephone(swaps, expected):
    assert roots(remote().start(*changed(TELEPHONE, **swaps))) == expected


def test_measuring_from_the_site_leaves_no_margin_at_the_stop_signal():
    me = remote()
    plan = changed(TELEPHONE, Serra=point("Cavalcavia"), Bianchi=post("Bianchi", "vedetta", "6.900"))
    assert hazards(me.finish(*plan, when_clear=me.order_removal)) == {("worksite", False)}


def test_slow_plant_may_not_use_plain_lookouts():
    assert roots(remote().start("campo regime avvistamento", *TELEPHONE)) == critical("forbidden", "IPC 15-17")


def test_a_spoken_order_does_not_remove_the_stop_signal():
    me = remote()
    me.do(*TELEPHONE)
    me.work(until="gang.cleared")
    me.do(f"voce Greco: {REMOVE}")
    me.wait_for("site.train_stopped")
    assert roots(me.verdict()) == [("wrong_channel", "major", "IPC 13/6")]


def test_the_stop_signal_stays_until_the_track_is_clear():
    me = remote()
    me.do(*TELEPHONE)
    me.work(until="site.warned")
    me.order_removal()
    assert roots(me.verdict()) == critical("out_of_order", "IPC 13/6")


# Site at km 9.14-9.20, 100 km/h. 11 + 10 + 20 = 41 s, so 1,139 m with one lookout; 417 m for the adjacent track.
ADJACENT = [
    sums(11, 10, 20, 1139),
    point("Tombino"),
    point("Quercia"),
    post("Rossi", "avvisatore", "9.170"),
    post("Bianchi", "vedetta", "8.450"),
    *READY,
]
BOTH_WAYS = changed(ADJACENT, Quercia=point("Casello 10"))
PARALLEL = [
    *BOTH_WAYS[:3],
    *(post(name, "avvisatore", "9.170", track) for name, track in (("Rossi", "pari"), ("Greco", "dispari"))),
    *(post(name, "vedetta", "8.450", track) for name, track in (("Bianchi", "pari"), ("Marino", "dispari"))),
    *READY,
]


def beside(branch):
    return Organiser.at("binario-attiguo", branch)


@pytest.mark.parametrize(
    ("branch", "plan"),
    [
        ("senso-legale", ADJACENT),
        ("senso-legale", PARALLEL),
        ("senso-illegale", BOTH_WAYS),
        ("senza-certezza", BOTH_WAYS),
        ("marcia-parallela", PARALLEL),
    ],
)
def test_each_way_of_working_the_line_has_its_plan_and_a_stricter_one_is_no_fault(branch, plan):
    assert faults(beside(branch).finish(*plan)) == []


@pytest.mark.parametrize("quercia", [None, point("Traliccio")])
def test_trains_on_the_adjacent_track_need_15_seconds(quercia):
    verdict = beside("senso-legale").finish(*changed(ADJACENT, Quercia=quercia))
    assert (roots(verdict), hazards(verdict)) == (critical("omitted", "IPC 14/5"), {("adjacent_unwarned", False)})


def test_after_the_first_wrong_way_train_that_side_needs_the_whole_distance():
    me = beside("senso-illegale")
    me.do(*ADJACENT)
    me.work(until="plan.both_ways")
    assert faults(me.finish(point("Casello 10"))) == []


@pytest.mark.parametrize("branch", ["senso-illegale", "senza-certezza"])
def test_15_seconds_are_not_enough_for_wrong_way_trains_at_speed(branch):
    verdict = beside(branch).finish(*ADJACENT)
    assert (roots(verdict), hazards(verdict)) == (critical("wrong_value", "IPC 13/4"), {("worksite", False)})


def test_parallel_running_needs_separate_agents():
    assert roots(beside("marcia-parallela").start(*BOTH_WAYS)) == critical("forbidden", "IPC 13/9")


def test_the_gang_does_not_go_back_behind_one_train_while_another_comes():
    me = beside("marcia-parallela")
    me.do(*PARALLEL)
    me.work(until="site.train_passed")
    assert me.coming
    me.session.submit(START)
    assert roots(me.verdict()) == critical("out_of_order", "IPC 13/9")
