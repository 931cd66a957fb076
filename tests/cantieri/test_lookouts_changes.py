"""When the protection stops holding (IPC 13/5, 13/7), and the lookout's own duties (13/4-5)."""

import pytest

from rulesets.cantieri.site.fields import SiteFields
from tests.cantieri.site_support import DUTIES, KIT, Organiser, point, post, sums
from tests.support import exercise, faults, follow_hints, roots, school

BROKEN = [("forbidden", "critical", "IPC 13/5, 13/7")]
SIGNAL = "campo segnala treno"


def after(branch, change):
    """The site is at km 9.30-9.36, the line at 110 km/h, and the points are Cippo bianco (7.5) and Quercia (9.9)."""
    me = Organiser.at("visibilita-ridotta", branch)
    me.work(until=change)
    return me


def test_a_haze_that_hides_nothing_stops_nothing_and_a_pause_is_no_fault():
    assert faults(after("foschia", "plan.visibility").finish()) == []
    me = after("foschia", "plan.visibility")
    me.do("campo sospendi lavoro")
    assert faults(me.finish()) == []


def in_fog(*more):
    """520 m of visibility. Three lookouts make 17 + 12 + 20 = 49 s, so 1,498 m."""
    me = after("nebbia", "plan.visibility")
    me.do("campo sospendi lavoro")
    me.until(lambda: me.heard("gang.cleared") and not me.on_track)
    lookouts = (("Bianchi", "8.830"), ("Greco", "8.350"), ("Marino", "7.900"), ("Conti", "9.600"))
    me.do(*(post(name, "vedetta", km) for name, km in lookouts), *KIT, DUTIES, *more)
    return me


def test_in_fog_more_lookouts_mean_a_new_calculation():
    assert faults(in_fog(sums(17, 12, 20, 1498)).finish()) == []
    assert roots(in_fog().finish()) == [("out_of_order", "major", "IPC 13/2-3")]


@pytest.mark.parametrize(
    ("branch", "change"),
    [("nebbia", "plan.visibility"), ("vedetta-assente", "plan.lost"), ("cantiere-mobile", "plan.advanced")],
)
def test_working_on_as_if_nothing_had_changed_fails(branch, change):
    verdict = after(branch, change).finish()
    assert (roots(verdict), verdict.passed) == (BROKEN, False)


def test_a_lost_lookout_is_replaced_before_work_resumes():
    me = after("vedetta-assente", "plan.lost")
    me.wait(30)
    assert faults(me.finish(post("Marino", "vedetta", "8.000"), *KIT, DUTIES)) == []


def test_work_is_suspended_when_only_the_point_is_lost():
    def run(*lines):
        me = Organiser.at("visibilita-ridotta", "foschia")
        # From km 9.33 the warner alone sees Muro, 1,470 m off, until the haze comes.
        me.do(point("Muro"))
        me.work(until="plan.visibility")
        me.do(*lines)
        me.wait(100)
        return roots(me.verdict())

    assert run() == [("omitted", "critical", "IPC 13/7")]
    assert [root for root in run("campo sospendi lavoro") if root[1] == "critical"] == []


def lookout(delay=0, cue="site.at_point", branch="attrezzi-manuali", on_loss=("campo esponi arresto",)):
    me = Organiser.at("avvistamento", branch, "vedetta")
    replies = {cue: [SIGNAL], "link.lost": on_loss, "link.restored": ["campo togli arresto"]}
    while not me.session.over and not me.session.objective_reached:
        me.session.next_event()
        for event in me.session.notices():
            for line in replies.get(event.kind, ()):
                me.wait(delay)
                me.session.submit(line)
    return me.verdict(stop=False)


@pytest.mark.parametrize("how", [{}, {"delay": 4}, {"cue": "site.heard"}, {"branch": "fumo"}])
def test_a_lookout_who_is_prompt_or_early_is_perfect(how):
    assert faults(lookout(**how)) == []


@pytest.mark.parametrize(("how", "harm"), [({"delay": 15}, False), ({"cue": "nothing"}, True)])
def test_a_late_lookout_eats_the_margin_and_a_silent_one_lets_the_train_through(how, harm):
    verdict = lookout(**how)
    assert set(roots(verdict)) == {("omitted", "critical", "IPC 13/4")}
    assert {incident.harm for incident in verdict.incidents} == {harm}


@pytest.mark.parametrize(
    ("on_loss", "kind"), [((), "omitted"), (("campo esponi arresto", "campo togli arresto"), "forbidden")]
)
def test_a_lookout_who_is_cut_off_stops_trains_until_the_link_is_back(on_loss, kind):
    assert roots(lookout(branch="fumo", on_loss=on_loss)) == [(kind, "critical", "IPC 13/5")]


def test_the_hints_start_again_when_a_needlessly_far_point_ties_up_the_crew():
    me = after("vedetta-assente", "plan.lost")
    me.wait(30)
    me.do(point("Fornace"))
    assert follow_hints(me.session) == []
    assert not any("INTERRUZIONE" in action.content for action in me.session.actions)
    assert faults(me.verdict()) == []


def test_on_every_draw_the_lookout_is_the_one_who_sights_the_trains():
    level, draws = school().catalogue.level("cantieri/avvistamento"), {}
    for seed in range(1, 60):
        drawn = exercise(level.id, seed, "vedetta")
        draws.setdefault((level.branch(seed), drawn.setting.extra(SiteFields).site.km), drawn)
    assert len(draws) == 9
    assert all(any(incident.harm for incident in drawn.grade([]).verdict.incidents) for drawn in draws.values())
