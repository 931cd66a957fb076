"""A sitting with one of everything, from real questions and a real run."""

from dataclasses import replace
from datetime import date, datetime

from game import api
from game.base.paths import bundled
from game.base.text import both
from game.content.questions import mark, model_answer, read_questions
from game.play.debrief import timeline
from game.school.papers import (
    CandidateResult,
    EarlierVerdict,
    ItemResult,
    Note,
    Override,
    Part,
    SittingResults,
    Standing,
)

SEAL = "3f9a1c07" * 8
AWKWARD = ["=1+1 Rossi", "+39 Neri", "-Bianchi", "@Verdi", '<b>Gallo</b> & <img src="x"/>', "Țăranu Łukasz"]


def at(hour, minute):
    return datetime(2026, 3, 9, hour, minute)


def written(wrong):
    items = []
    for number, question in enumerate(read_questions(bundled("levels") / "questions/cantieri/protezione.yaml")[::2]):
        result = mark(question, 1, wrong.get(number, model_answer(question, 1)))
        told = {"given": result.given, "expected": result.expected, "why": result.why, "source": result.source}
        title = question.text.text()
        items.append(
            ItemResult(id=question.id, part=Part.WRITTEN, title=title, score=result.score, passed=result.right, **told)
        )
    return items


def practical():
    exercise = api.load("banalizzate/esclusione-cdb-guasto", seed=1)
    outcome = exercise.grade([action for action in exercise.solve() if "GIUNTO" not in action.content])
    verdict = outcome.verdict
    return ItemResult(
        id=exercise.setting.level,
        part=Part.PRACTICAL,
        title=exercise.setting.title,
        score=verdict.score,
        passed=verdict.passed,
        source="FNB II.1/3, IV.1",
        edition=exercise.kit.ruleset.edition,
        role="Dirigente movimento",
        seed=1,
        objective_reached=verdict.objective_reached,
        findings=verdict.findings,
        incidents=verdict.incidents,
        timeline=tuple(timeline(outcome.trace, verdict)),
        earlier=(EarlierVerdict(when=at(12, 5), score=40, passed=False, reason="Procedura corretta"),),
    )


def sitting():
    run, answers = practical(), written({1: "650", 2: "", 5: "A B C D E"})
    voided = Override(when=at(11, 40), by="Ing. Anna De Santis", reason="Testo illeggibile sullo schermo")
    raised = Override(when=at(11, 45), by="Ing. Anna De Santis", reason="Risposta data a voce <i>prima</i>", score=100)
    answers[2] = replace(answers[2], voided=True, overrides=(voided,))
    answers[1] = replace(answers[1], score=100, passed=True, computed_score=0, overrides=(raised,))
    failed = CandidateResult(
        name="D'Alò Niccolò",
        staff_number="004217",
        standing=Standing.FAILED,
        score=61.5,
        written=85.7,
        practical=run.score,
        oral=80,
        remark=both("Rilievo critico nella prova pratica.", "A critical finding in the practical part."),
        items=(*answers, run),
        started=at(9, 2),
        finished=at(10, 11),
        seconds_used=3847,
        extra_minutes=15,
        notes=(Note(when=at(9, 31), text="Ripresa dopo una mancanza di corrente", by="Ing. Anna De Santis"),),
        seal=SEAL[::-1],
    )
    clean = replace(run, score=100, passed=True, findings=(), incidents=(), timeline=(), earlier=())
    passed = replace(failed, standing=Standing.PASSED, score=96, written=100, practical=100, remark=None, notes=())
    passed = replace(passed, items=(*written({}), clean), extra_minutes=0)
    others = [replace(passed, name=name, staff_number=str(5100 + number)) for number, name in enumerate(AWKWARD)]
    return SittingResults(
        exam_id="prova-2026",
        title=both("Circolazione su linee banalizzate", "Working on bidirectional lines"),
        date=date(2026, 3, 9),
        pass_mark=70,
        minutes=60,
        commission=("Ing. Anna De Santis", "Pietro Lo Cascio", "Maria Grazia Dell’Oro"),
        editions=(run.edition, both("IPC, ed. aggiornata al 2009", "IPC, as amended to 2009")),
        candidates=(failed, *others, CandidateResult(name="Esposito Ciro", standing=Standing.ABSENT)),
        seal=SEAL,
        exam_seal="c41d7be2" * 8,
        school="Scuola di formazione ferroviaria di Valdora",
        place="Valdora",
    )
