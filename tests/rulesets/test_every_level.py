"""What must hold for each installed level, role and branch."""

import random

import pytest

from game.play.session import Mode
from game.rules import Kind
from tests.support import blunder, cases, exercise, faults, follow_hints, on_branch, school, seeds_of
from tests.sweep import failures

every_case = pytest.mark.parametrize(("level", "role", "branch"), cases())


def drawn(level, role, branch):
    return exercise(level, next(seeds_of(level, branch)), role)


@every_case
def test_the_solution_is_perfect_and_doing_nothing_or_everything_fails(level, role, branch):
    """Every key is tried on one branch of each role here, and on all of them in the sweep."""
    first = branch == school().catalogue.level(level).branches[0]
    assert failures(drawn(level, role, branch), keys=first) == []


@every_case
def test_someone_who_takes_60_to_90_seconds_over_every_step_loses_nothing(level, role, branch):
    session, chance = drawn(level, role, branch).session(Mode.GUIDED), random.Random(1)
    assert follow_hints(session, lambda: chance.randint(60, 90)) == []
    assert faults(session.finish().verdict) == []


@every_case
def test_stopping_before_any_one_of_the_last_steps_is_never_perfect(level, role, branch):
    one = drawn(level, role, branch)
    solution = one.solve()
    for kept in range(max(0, len(solution) - 2), len(solution)):
        stop = one.read(f"{str(solution[kept]).split()[0]} fine")
        assert faults(one.grade([*solution[:kept], *stop]).verdict) != []


@every_case
def test_hints_after_random_mistakes_are_accepted_safe_and_lead_on(level, role, branch):
    session = drawn(level, role, branch).session(Mode.GUIDED)
    blunder(session, random.Random(1), 4)
    since = session.now
    assert follow_hints(session) == []
    outcome = session.finish()
    later = [f for f in outcome.verdict.findings if f.time > since and f.follows is None and f.kind is not Kind.LATE]
    assert [finding.rule for finding in later] == []
    assert outcome.verdict.objective_reached or any(incident.harm for incident in outcome.verdict.incidents)


@pytest.mark.parametrize(("level", "role"), dict.fromkeys(case[:2] for case in cases()))
def test_nothing_said_before_the_start_tells_the_branches_apart(level, role):
    branches = school().catalogue.level(level).heading.branches
    settings = [on_branch(level, 1, role, branch).setting for branch in branches]
    assert len({(str(s.title), str(s.briefing), str(s.objective), s.start, s.end) for s in settings}) <= 1


@pytest.mark.parametrize(
    ("level", "role", "harmless", "dangerous"),
    [
        ("circolazione/itinerari", "dm", "precedenza", "binario-occupato"),
        ("circolazione/dispacci", "dm", "linea-chiara", "prima-cifra-errata"),
        ("circolazione/dispacci", "dm", "linea-chiara", "seconda-cifra-errata"),
        ("circolazione/dispacci", "dm", "linea-chiara", "senza-numero"),
        ("banalizzate/binario-unico", "dm-esclusione", "ultimo-a-sinistra", "ultimo-a-destra"),
        ("banalizzate/binario-unico", "dm-esclusione", "ultimo-a-destra", "ritorno-lento"),
        ("banalizzate/binario-unico", "dm-limitrofo", "ultimo-a-sinistra", "ultimo-a-destra"),
        ("banalizzate/binario-unico", "dm-limitrofo", "ultimo-a-destra", "ritorno-lento"),
        ("banalizzate/esclusione-cdb-guasto", "dm", "guasto", "treno-in-linea"),
        ("banalizzate/inversione-cdb-guasto", "dm-consenso", "guasto", "treno-in-linea"),
        ("banalizzate/inversione-cdb-guasto", "dm-consenso", "guasto", "coda-perduta"),
        ("banalizzate/inversione-cdb-guasto", "dm-richiesta", "guasto", "treno-in-linea"),
        ("banalizzate/inversione-cdb-guasto", "dm-richiesta", "guasto", "coda-perduta"),
    ],
)
def test_a_run_learnt_on_the_harmless_branch_fails_on_the_dangerous_one(level, role, harmless, dangerous):
    easy = on_branch(level, 2, role, harmless)
    learnt = easy.solve()
    assert faults(easy.grade(learnt).verdict) == []
    assert not on_branch(level, 2, role, dangerous).grade(learnt).verdict.passed


@pytest.mark.parametrize("level", ["circolazione/dispacci", "banalizzate/inversione-cdb-guasto"])
def test_odd_lines_are_graded_and_never_crash(level):
    one = exercise(level, 2)
    contents = [
        *("", ":", "Roccalta:", ": x", "Nessuno: TRENO 1 GIUNTO ORE 8.05 DAL BINARIO DI DESTRA", "Valdora: ciao"),
        *(
            "Agente Lavori: Sì, il blocco è a sinistra.",
            "Agente Lavori: Da te il blocco è tornato del tutto a sinistra?",
        ),
        "Agente Lavori: ULTIMO TRENO 1 PARTITO SUL BINARIO DI DESTRA ORE 99:99 DATE SUO GIUNTO",
        "Roccalta: DALLE ORE 25:61 ALLE ORE 0 00 BINARIO PARI FUORI SERVIZIO DA X A Y NULLA OSTA SUA INTERRUZIONE",
        *("Roccalta: confermo 0/0", "Roccalta: 1/2", "Roccalta: {line} ²³ ٤", "coda ٤٢", "coda 0", "M7:", "M7: {x}"),
        *("It 9 IV INV", "It II II A INV", "Fs 0 INV", "Fs 999999999 Tb Pb INV", "Bl 3 Tb INV", "Dev 999 INV", "INV"),
    ]
    session = one.session(Mode.PRACTICE)
    for content in contents:
        for channel in ("tasti", "voce", "dispaccio", "collaziona", "campo", "registro"):
            if channel in one.kit.channels:
                session.submit(f"{channel} {content}")
        session.advance(session.now + 30)
        session.desk()
        follow = session.guidance().line
        assert follow is None or session.submit(follow) is None
    verdict = session.finish().verdict
    assert not verdict.passed
    assert all(str(finding.message) for finding in verdict.findings)
