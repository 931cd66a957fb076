"""Sittings as plain JSON. Scripts read it, so fields are added and never changed."""

from datetime import datetime

from game.school.exams.candidates import Candidate
from game.school.exams.documents import Json, plain
from game.school.exams.reporting import standing_of
from game.school.exams.review import PracticalReview, WrittenReview
from game.school.exams.scoring import ItemMark
from game.school.exams.sitting import Sitting
from game.school.exams.verifying import Verification
from game.school.report import report_of


def moment_json(when: datetime | None) -> str | None:
    return None if when is None else when.isoformat(timespec="seconds")


def who_json(candidate: Candidate) -> Json:
    return {"id": str(candidate.id), "name": candidate.name, "staff_number": candidate.staff_number}


def codes_json(sitting: Sitting) -> Json:
    codes = [who_json(one) | {"extra_minutes": one.extra_minutes, "code": code} for one, code in sitting.codes()]
    return _heading(sitting) | {"supervisor_code": sitting.supervisor_code, "candidates": codes}


def candidate_json(one: Candidate) -> Json:
    return who_json(one) | {
        "stage": one.stage.value,
        "standing": standing_of(one).value,
        "began": moment_json(one.began_at),
        "finished": moment_json(one.finished_at),
        "finish": one.finish,
        "extra_minutes": one.extra_minutes,
        "seconds_used": one.seconds_used,
        "seconds_left": one.seconds_left,
        "result": plain(one.result),
    }


def results_json(sitting: Sitting) -> Json:
    everyone = sitting.candidates()
    rows = [candidate_json(one) | {"items": list(map(_item, sitting.marks(one)))} for one in everyone]
    return _heading(sitting) | {"candidates": rows}


def review_json(sitting: Sitting, one: Candidate) -> Json:
    notes = [{"at": moment_json(note.when), "text": str(note.text), "by": note.by} for note in sitting.record(one)]
    return candidate_json(one) | {"items": list(map(_reviewed, sitting.review(one))), "record": notes}


def verification_json(found: Verification) -> Json:
    return {
        "sound": found.sound,
        "problems": list(map(str, found.problems)),
        "logs": found.logs,
        "entries": found.entries,
        "seal": found.seal,
        "entries_after_seal": found.entries_after_seal,
    }


def _heading(sitting: Sitting) -> Json:
    plan = sitting.plan
    return {
        "sitting": str(sitting.id),
        "title": str(sitting.title),
        "minutes": plan.minutes,
        "pass_mark": plan.pass_mark,
    }


def _item(mark: ItemMark) -> Json:
    return dict(plain(mark))


def _reviewed(review: WrittenReview | PracticalReview) -> Json:
    if isinstance(review, PracticalReview):
        return _item(review.item) | {"report": report_of(review.outcome, review.edition, review.caution)}
    mark = review.mark
    told = {"question": review.title, "given": mark.given, "expected": mark.expected, "why": mark.why}
    return _item(review.item) | {name: str(text) for name, text in told.items()} | {"source": mark.source}
