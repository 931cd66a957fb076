"""The minutes of a sitting."""

from dataclasses import replace

from reportlab.platypus import Flowable, PageBreak

from game.base.text import joined, msg
from game.school.papers import typesetting as look
from game.school.papers.rates import item_rates
from game.school.papers.results import CandidateResult, Note, SittingResults, Standing
from game.school.papers.sections import closing, commission, masthead, record, record_table
from game.school.papers.typesetting import facts, heading, table, words
from game.school.papers.words import NOTHING, PARTS, STANDINGS, day, figure

TITLE = msg("Minutes of the examination")


def minutes_story(sitting: SittingResults) -> list[Flowable]:
    particulars = [
        (msg("Sitting"), joined(filter(None, [sitting.place, day(sitting.date)]), ", ")),
        (msg("Time allowed"), msg("{minutes} min", minutes=sitting.minutes)),
        (msg("Pass mark"), f"{sitting.pass_mark}/100"),
    ]
    story = [*masthead(sitting, TITLE), facts(particulars)]
    story.append(facts([(msg("Commission"), "; ".join(sitting.commission) or NOTHING)], 1))
    story += heading(msg("Results"))
    marks = [*PARTS.values(), msg("Oral part"), msg("Final mark")]
    header: list[object] = [msg("No."), msg("Candidate"), msg("Staff number"), *marks, msg("Result")]
    rows = [_row(*pair) for pair in enumerate(sitting.candidates, 1)]
    story.append(table(header, rows, [10, 0, 22, 15, 15, 14, 14, 26]))
    if notes := _notes(sitting):
        story += [*heading(msg("On the record")), record_table(notes)]
    statement = msg("Read, approved and signed. {count}", count=_count(sitting))
    story += closing(sitting, statement, sitting.seal, commission(sitting))
    if rates := item_rates(sitting):
        header = [msg("Question or scenario"), msg("Marked"), msg("Passes"), "%", msg("Times voided")]
        titles = [[words(rate.title, look.SMALL), words(rate.id, look.NOTE)] for rate in rates]
        rows = [[t, r.counted, r.passed, figure(r.percent), r.voided] for t, r in zip(titles, rates, strict=True)]
        story += [
            PageBreak(),
            *heading(msg("Annex: the pass rate of each item")),
            table(header, rows, [0, 15, 15, 12, 22]),
        ]
    return story


def _count(sitting: SittingResults) -> str:
    standings = [candidate.standing for candidate in sitting.candidates]
    text = msg(
        "Enrolled: {all}. Passed: {passed}. Not passed: {failed}. Absent: {absent}.",
        all=len(standings),
        passed=standings.count(Standing.PASSED),
        failed=standings.count(Standing.FAILED),
        absent=standings.count(Standing.ABSENT),
    )
    pending = standings.count(Standing.PENDING)
    return f"{text} {msg('Not yet decided: {count}.', count=pending)}" if pending else str(text)


def _row(number: int, candidate: CandidateResult) -> list[object]:
    name = [words(candidate.name, look.SMALL_BOLD)]
    if candidate.extra_minutes:
        name.append(words(msg("Extra time: {minutes} min", minutes=candidate.extra_minutes), look.NOTE))
    if candidate.remark:
        name.append(words(candidate.remark, look.NOTE))
    marks = map(figure, (candidate.written, candidate.practical, candidate.oral))
    standing = words(STANDINGS[candidate.standing], look.ALERT if candidate.standing is Standing.FAILED else look.SMALL)
    return [number, name, candidate.staff_number, *marks, words(figure(candidate.score), look.SMALL_BOLD), standing]


def _notes(sitting: SittingResults) -> list[Note]:
    notes = list(sitting.notes)
    for number, candidate in enumerate(sitting.candidates, 1):
        notes += [replace(note, text=f"{number}. {candidate.name}\n{note.text}") for note in record(candidate)]
    return sorted(notes, key=lambda note: note.when.timestamp())
