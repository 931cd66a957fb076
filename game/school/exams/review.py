"""A finished exam as the commission sees it, with everything that the candidate was not shown."""

from dataclasses import dataclass
from functools import cached_property

from game.base.text import Text
from game.content.questions import Mark, Presentation
from game.content.resolve import setting_from
from game.content.transcript import Action
from game.play.session import Mode, Outcome, Session
from game.rules.registry import Registry
from game.school.exams.documents import mark_from, plain_trace, presentation_from, trace_from, verdict_from
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.scoring import ItemMark, marks_of
from game.school.exams.work import read_work
from game.school.exercise import Exercise
from game.store.exams import Records, document_hash


class Replay:
    """The desk at any moment. It is simulated again, whereas the trace and the verdict are read as stored."""

    def __init__(self, exercise: Exercise, outcome: Outcome) -> None:
        self._exercise, self._outcome = exercise, outcome
        self.start, self.end = exercise.setting.start, outcome.trace.end
        self._session: Session | None = None

    def at(self, time: int) -> Session:
        """After every action up to `time`. It is only to look at. Going forward reuses the same `Session`."""
        time, session = max(self.start, min(time, self.end)), self._session
        if session is None or time < session.now:
            session = self._session = self._exercise.session(Mode.EXAM)
        for action in self._outcome.actions[len(session.actions) :]:
            if action.time > time:
                break
            session.advance(action.time)
            session.submit(f"{action.channel} {action.content}")
        session.advance(time)
        return session

    @cached_property
    def faithful(self) -> bool:
        """False if this version of the program would not make the stored trace, so that `at` may mislead."""
        stored = plain_trace(self._outcome.trace)["events"]
        again = plain_trace(self._exercise.simulate([*self._outcome.actions, Action(self.end, "fine")]))["events"]
        return document_hash(stored) in (document_hash(again), document_hash(again[:-1]))


@dataclass(frozen=True)
class WrittenReview:
    item: ItemMark
    shown: Presentation
    answer: str
    mark: Mark

    @property
    def title(self) -> Text:
        return self.shown.text


@dataclass(frozen=True)
class PracticalReview:
    item: ItemMark
    outcome: Outcome
    edition: Text
    caution: Text | None
    steps: int
    """How many the model solution takes."""
    replay: Replay

    @property
    def title(self) -> Text:
        return self.outcome.trace.setting.title


def standing_marks(ledger: Ledger, records: Records, ticket: Ticket) -> list[ItemMark]:
    decisions = [entry.fields for entry in ledger.decisions_on(ticket)]
    items = ticket.gradings[-1]["items"] if ticket.gradings else []
    return marks_of(items, decisions, ledger.exam(records).plan.pass_mark)


def review_of(
    ledger: Ledger, records: Records, ticket: Ticket, registry: Registry
) -> list[WrittenReview | PracticalReview]:
    if not ticket.gradings:
        return []
    exam, work = ledger.exam(records), read_work(records, ticket.id)
    variant, paper = records.get(ticket.issued["variant"]), records.get(ticket.issued["paper"])
    places = {part["id"]: index for index, part in enumerate(variant)}
    reviews: list[WrittenReview | PracticalReview] = []
    for item, mark in zip(ticket.gradings[-1]["items"], standing_marks(ledger, records, ticket), strict=True):
        index, verdict = places[mark.part], records.get(item["verdict"])
        if mark.practical:
            setting = setting_from(variant[index]["setting"], registry)
            trace = trace_from(records.get(item["trace"]), setting)
            outcome = Outcome(tuple(work.actions[index]), trace, verdict_from(verdict))
            replay = Replay(
                Exercise(
                    setting,
                    registry.kit(setting.ruleset),
                    exam.rulebooks[exam.rules_of(setting.level, setting.ruleset)],
                ),
                outcome,
            )
            reviews.append(
                PracticalReview(
                    mark,
                    outcome,
                    exam.edition(exam.rules_of(setting.level, setting.ruleset)),
                    exam.caution(exam.rules_of(setting.level, setting.ruleset)),
                    variant[index]["steps"],
                    replay,
                )
            )
        else:
            number = variant[index]["questions"].index(mark.id)
            shown = presentation_from(paper["parts"][index]["questions"][number])
            reviews.append(WrittenReview(mark, shown, work.answers.get((index, number), ""), mark_from(verdict)))
    return reviews
