"""A sitting as the papers print it."""

from dataclasses import replace

from game.base.text import Text, joined, msg
from game.play.debrief import timeline
from game.rules.registry import Registry
from game.school.exams.candidates import Candidate, Stage, candidate_of
from game.school.exams.issuing import Progress, counted
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.record import notes_on, notes_on_sitting
from game.school.exams.review import PracticalReview, WrittenReview, review_of
from game.school.exams.scoring import Failure
from game.school.exams.variants import steps_done
from game.school.papers import CandidateResult, ItemResult, Part, SittingResults, Standing
from game.store.exams import Records

_STANDINGS = {True: Standing.PASSED, False: Standing.FAILED, None: Standing.PENDING}


def sitting_results(
    ledger: Ledger, records: Records, registry: Registry, seal: str, progress: Progress | None
) -> SittingResults:
    exam, opening = ledger.exam(records), ledger.opening
    tickets = counted(list(ledger.current.values()), progress)
    candidates = tuple(_candidate(ledger, records, ticket, registry) for ticket in tickets)
    return SittingResults(
        exam_id=f"{exam.id} {ledger.id.hex[:8]}",
        title=exam.plan.title.text(),
        date=min((one.started for one in candidates if one.started), default=opening.at).date(),
        pass_mark=exam.plan.pass_mark,
        minutes=exam.plan.minutes,
        commission=tuple(opening["commission"]),
        editions=exam.texts("edition"),
        cautions=exam.texts("caution"),
        candidates=candidates,
        seal=seal,
        exam_seal=opening["exam"],
        school=opening["school"],
        place=opening["place"],
        notes=tuple(notes_on_sitting(ledger)),
    )


def standing_of(candidate: Candidate) -> Standing:
    if candidate.stage is Stage.WAITING:
        return Standing.ABSENT
    return _STANDINGS[candidate.result.passed if candidate.result else None]


def shortfall(review: PracticalReview) -> Text | None:
    """Why the mark is lower than the findings alone would make it."""
    verdict = review.outcome.verdict
    if review.item.computed >= verdict.score:
        return None
    return msg(
        "Objective not reached, with {done} steps done of {steps}: the mark is limited to {score}.",
        done=steps_done(verdict),
        steps=review.steps,
        score=review.item.computed,
    )


def _candidate(ledger: Ledger, records: Records, ticket: Ticket, registry: Registry) -> CandidateResult:
    one, reviews = candidate_of(ledger, records, ticket), review_of(ledger, records, ticket, registry)
    told = CandidateResult(
        name=one.name,
        staff_number=one.staff_number,
        standing=standing_of(one),
        items=tuple(map(_item, reviews)),
        started=one.began_at,
        finished=one.finished_at,
        seconds_used=one.seconds_used if one.began_at else None,
        extra_minutes=one.extra_minutes,
        notes=tuple(notes_on(ledger, records, ticket)),
    )
    if (result := one.result) is None:
        return told
    remarks = [result.failure.text] if result.failure and result.failure is not Failure.MARK else []
    for review in reviews:
        stands = not review.item.voided and review.item.score == review.item.computed
        if isinstance(review, PracticalReview) and stands and (text := shortfall(review)):
            remarks.append(joined([review.title, text], ". "))
    remark = joined(remarks) if remarks else None
    return replace(
        told, score=result.score, written=result.written, practical=result.practical, oral=result.oral, remark=remark
    )


def _item(review: WrittenReview | PracticalReview) -> ItemResult:
    mark = review.item
    item = ItemResult(
        id=mark.subject,
        part=Part.PRACTICAL if mark.practical else Part.WRITTEN,
        title=review.title,
        score=mark.score,
        passed=mark.passed,
        voided=mark.voided,
        computed_score=mark.computed if mark.voided or mark.computed != mark.score else None,
    )
    if isinstance(review, WrittenReview):
        given = review.mark
        return replace(item, source=given.source, given=given.given, expected=given.expected, why=given.why)
    trace, verdict = review.outcome.trace, review.outcome.verdict
    return replace(
        item,
        source=trace.setting.source,
        edition=review.edition,
        role=trace.setting.trainee.title,
        objective_reached=verdict.objective_reached,
        findings=verdict.findings,
        incidents=verdict.incidents,
        timeline=tuple(timeline(trace, verdict)),
    )
