"""Grading a candidate's log by replay. Work done here and work imported go the same way."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from game import __version__
from game.content.questions import mark
from game.content.resolve import setting_from
from game.content.transcript import Action
from game.play.judge import judge
from game.play.simulation import Simulation
from game.rules.procedure import Rulebook, Severity
from game.rules.registry import Kit, Registry
from game.rules.setting import Ending, Setting, Trace
from game.rules.verdict import Verdict
from game.school.exams.documents import Json, plain, plain_trace, trace_from
from game.school.exams.frozen import FrozenExam
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.scoring import marks_of, result_of
from game.school.exams.variants import steps_done
from game.school.exams.work import Work, read_work
from game.store.exams import Records, document_hash


@dataclass
class Grading:
    """Made outside a write transaction, which other candidates on this computer would have to wait for."""

    items: list[Json] = field(default_factory=list)
    documents: list[Json] = field(default_factory=list)

    def keep(self, document: Json) -> str:
        self.documents.append(document)
        return document_hash(document)


def grade(exam: FrozenExam, variant: list[Json], work: Work, registry: Registry) -> Grading:
    grading = Grading()
    for index, part in enumerate(variant):
        for number, name in enumerate(part.get("questions", ())):
            given = mark(exam.questions[name], part["seed"], work.answers.get((index, number), ""))
            item = {"id": name, "part": part["id"], "subject": name, "score": given.score, "passed": given.right}
            grading.items.append(item | {"unsafe": False, "verdict": grading.keep(plain(given))})
        if "setting" in part:
            setting = setting_from(part["setting"], registry)
            rules = exam.rules_of(setting.level, setting.ruleset)
            kit, rulebook = registry.kit(setting.ruleset), exam.rulebooks[rules]
            trace = _replayed(setting, kit, rulebook, work, index)
            item = {"id": part["id"], "part": part["id"], "subject": part["level"]}
            item["trace"] = grading.keep(plain_trace(trace))
            item["rulebook"] = document_hash(exam.data["rulesets"][rules]["rulebook"])
            grading.items.append(item | _judged(exam, part, judge(trace, kit, rulebook), grading))
    return grading


def grade_again(
    exam: FrozenExam, ticket: Ticket, records: Records, registry: Registry, rulebooks: dict[str, tuple[Rulebook, str]]
) -> Grading:
    """Judge the stored traces by other rulebooks, each given with its hash. Nothing is simulated again."""
    grading, parts = Grading(), {part["id"]: part for part in records.get(ticket.issued["variant"])}
    for item in ticket.gradings[-1]["items"]:
        if "trace" in item:
            setting = setting_from(parts[item["part"]]["setting"], registry)
            rulebook, key = rulebooks[exam.rules_of(setting.level, setting.ruleset)]
            verdict = judge(trace_from(records.get(item["trace"]), setting), registry.kit(setting.ruleset), rulebook)
            item = item | {"rulebook": key} | _judged(exam, parts[item["part"]], verdict, grading)
        grading.items.append(item)
    return grading


def grade_finished(ledger: Ledger, tickets: Iterable[Ticket], registry: Registry) -> None:
    """Give a first verdict to whichever of these are finished and have none."""
    for ticket in [ticket for ticket in tickets if not ticket.gradings]:
        with ledger.reading() as records:
            work = read_work(records, ticket.id)
            if work.finish is None:
                continue
            exam, variant = ledger.exam(records), records.get(ticket.issued["variant"])
        grading = grade(exam, variant, work, registry)
        with ledger.writing() as records:
            if not ticket.gradings:
                record_grading(ledger, records, ticket, grading, work=work.head)


def record_grading(ledger: Ledger, records: Records, ticket: Ticket, grading: Grading, **about: Any) -> None:
    for document in grading.documents:
        records.put(document)
    results = {str(ticket.id): result_after(ledger, records, ticket, items=grading.items)}
    ledger.append(
        records, "graded", ticket=ticket.id, items=grading.items, engine=__version__, results=results, **about
    )


def result_after(
    ledger: Ledger,
    records: Records,
    ticket: Ticket,
    items: list[Json] | None = None,
    decision: Json | None = None,
    oral: int | None = None,
) -> Json:
    """The result once this change is on the record."""
    plan = ledger.exam(records).plan
    decisions = [*(entry.fields for entry in ledger.decisions_on(ticket)), *([decision] if decision else [])]
    if oral is None and ticket.orals:
        oral = ticket.orals[-1]["score"]
    marks = marks_of(items or ticket.gradings[-1]["items"], decisions, plan.pass_mark)
    return dict(plain(result_of(plan, marks, oral)))


def _replayed(setting: Setting, kit: Kit, rulebook: Rulebook, work: Work, index: int) -> Trace:
    simulation, end = Simulation(setting, kit, rulebook), work.reached.get(index, setting.start)
    stop = [Action(end, "fine")] if index < work.part else []
    for action in [*work.actions[index], *stop]:
        simulation.advance(action.time)
        if simulation.ending is None:
            simulation.act(action)
    simulation.advance(end)
    # Whoever is cut short has not said that nothing is left to do, as one who stops has.
    return replace(simulation.trace(), ending=simulation.ending or Ending.TIME)


def _judged(exam: FrozenExam, part: Json, verdict: Verdict, grading: Grading) -> Json:
    score = verdict.score
    if not verdict.objective_reached:
        # A verdict only takes points away, so stopping at once would otherwise keep all of them.
        share = 100 * steps_done(verdict) // max(1, part["steps"])
        score = min(score, share, verdict.pass_mark - 1, exam.plan.pass_mark - 1)
    critical = any(finding.severity is Severity.CRITICAL for finding in verdict.findings)
    unsafe = critical or any(incident.harm for incident in verdict.incidents)
    return {"score": score, "passed": verdict.passed, "unsafe": unsafe, "verdict": grading.keep(plain(verdict))}
