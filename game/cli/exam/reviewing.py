"""A candidate's work in plain words, for the commission."""

from game.base.clock import hhmmss, not_long_before, parse_clock
from game.base.errors import InputError, unknown
from game.base.text import msg
from game.cli.debrief import Lines, show_report
from game.cli.output import say, say_all, warn, write_data
from game.cli.parameters import bad_value
from game.cli.terminal import words
from game.content.transcript import write_transcript
from game.school.exams import Candidate, ItemMark, PracticalReview, Sitting, WrittenReview
from game.school.exams.reporting import shortfall


def overview(sitting: Sitting, one: Candidate) -> Lines:
    yield from map(_mark, sitting.marks(one))
    if notes := sitting.record(one):
        yield from ("", f"{msg('On the record')}:")
        yield from (f"{n.when:%Y-%m-%d %H:%M} {n.text}" + (f" ({n.by})" if n.by else "") for n in notes)


def show_items(sitting: Sitting, one: Candidate, item: str | None, at: str | None, transcript: bool) -> None:
    reviews = sitting.review(one)
    if not reviews:
        raise InputError(msg("{name} has not finished", name=one.name))
    chosen = [review for review in reviews if item is None or review.item.is_named(item)]
    if not chosen:
        raise bad_value("--item", unknown(item or "", [review.item.id for review in reviews]))
    if at is None and not transcript:
        for review in chosen:
            _in_full(review)
        return
    runs = [review for review in chosen if isinstance(review, PracticalReview)]
    if len(runs) != 1:
        raise bad_value("--item", msg("name one practical part"))
    if at is None:
        write_data(write_transcript(runs[0].outcome.actions))
    else:
        say_all(_desk(runs[0], at))


def _mark(mark: ItemMark) -> str:
    name = f"{mark.id} ({mark.subject})" if mark.practical else mark.id
    parts = [msg("Item voided") if mark.voided else f"{mark.score}/100"]
    if mark.voided or mark.score != mark.computed:
        parts.append(f"({msg('computed: {score}', score=mark.computed)})")
    if mark.unsafe:
        parts.append(msg("(with a critical finding or an accident)"))
    return f"{name}: {' '.join(map(str, parts))}"


def _in_full(review: WrittenReview | PracticalReview) -> None:
    say(_mark(review.item))
    if isinstance(review, PracticalReview):
        say_all(filter(None, [shortfall(review)]))
        show_report(review.outcome, review.edition, with_timeline=True)
    else:
        mark = review.mark
        say(review.title, f"{msg('Answer given')}: {mark.given}", f"{msg('Right answer')}: {mark.expected}")
        say(f"{mark.why} ({mark.source})")
    say()


def _desk(review: PracticalReview, at: str) -> Lines:
    time = parse_clock(at)
    if time is None:
        raise bad_value("--at", msg("“{value}” is not a time such as 08:05:30", value=at[:40]))
    if not review.replay.faithful:
        warn(msg("This version simulates the run differently. The stored timeline and verdict are what counts."))
    session = review.replay.at(not_long_before(time, review.replay.start))
    desk = session.desk()
    yield from (hhmmss(session.now), *words.panel(desk))
    for tab in desk.tabs:
        yield from ("", *words.tab(tab))
    yield from ("", *map(str, session.actions))
