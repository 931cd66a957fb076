"""What the examiner decides about candidates. Each decision asks for its reason, and goes on the record."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from game.base.i18n import _
from game.base.text import msg
from game.content.roster import RosterEntry
from game.school.exams import Candidate, ItemMark, Regraded, Sitting
from game.school.exams.grants import stated
from game.ui.exam.parts import figure, reason, standing, whole
from game.ui.exam.telling import Line, tell, tell_code
from game.ui.widgets.control import Action
from game.ui.widgets.fill_in import Ask, Values, fill_in
from game.ui.widgets.progress import work_on
from game.ui.widgets.stage import Stage


@dataclass(frozen=True)
class Decisions:
    stage: Stage
    sitting: Sitting
    refresh: Action

    def consent(self, who: Candidate) -> None:
        def give(got: Values) -> None:
            self.sitting.consent(who, got["reason"], int(got["minutes"] or 0))

        self._ask(_("Consent to resume"), who.name, [figure("minutes", _("Minutes more"), 0)], give)

    def grant_time(self, who: Candidate) -> None:
        def give(got: Values) -> None:
            self.sitting.grant_time(who, whole(got["minutes"]), got["reason"])

        self._ask(_("Grant time"), who.name, [figure("minutes", _("Minutes more"))], give)

    def close(self, who: Candidate) -> None:
        text = f"{who.name}\n{_('The exam ends where it stands, and is graded as if its time had run out.')}"
        self._ask(_("Close the exam"), text, [], lambda got: self.sitting.close(who, got["reason"]))

    def retake(self, who: Candidate) -> None:
        def done(code: str) -> None:
            self.refresh()
            tell_code(self.stage, _("Personal code"), code, who.name)

        def start(got: Values) -> None:
            draw = partial(self.sitting.retake, who, stated(got["reason"]))
            work_on(self.stage, _("Drawing and checking each variant"), lambda _report: draw(), done)

        text = f"{who.name}\n{_('A new variant and a new code. The earlier work stays on the record.')}"
        fill_in(self.stage, _("Second sitting"), text, [reason()], _("Confirm"), start)

    def enrol(self) -> None:
        def start(got: Values) -> None:
            roster = [RosterEntry(got["name"], got["number"], int(got["minutes"] or 0), 1)]
            work = partial(self.sitting.enrol, roster)
            work_on(self.stage, _("Drawing and checking each variant"), work, lambda _none: self.refresh())

        asks = [*_identity("", ""), figure("minutes", _("Minutes more"), 0)]
        fill_in(self.stage, _("Add a candidate"), str(self.sitting.title), asks, _("Confirm"), start)

    def rename(self, who: Candidate) -> None:
        def give(got: Values) -> None:
            self.sitting.rename(who, got["name"], got["number"], got["reason"])

        self._ask(_("Correct the name"), who.name, _identity(who.name, who.staff_number), give)

    def oral(self, who: Candidate) -> None:
        text = f"{who.name}\n{_('A reason is needed only to change a mark already given.')}"
        asks = [figure("score", _("Mark, from 0 to 100"), who.result.oral if who.result else None)]
        self._ask(_("Oral mark"), text, asks, lambda got: self.sitting.oral(who, whole(got["score"]), got["reason"]))

    def override(self, who: Candidate, item: ItemMark) -> None:
        def give(got: Values) -> None:
            self.sitting.override(*_scope(who, item, got), whole(got["score"]), got["reason"], bool(got.get("clears")))

        clears = Ask("clears", _("Its critical findings and accidents do not fail the exam."), switch=True)
        asks = [figure("score", _("Mark, from 0 to 100"), item.score), *[clears] * item.practical, _everyone()]
        self._ask(_("Change the mark"), f"{who.name}  ·  {item.subject}", asks, give)

    def void(self, who: Candidate, item: ItemMark) -> None:
        self._on_item(_("Void the item"), who, item, self.sitting.void)

    def restore(self, who: Candidate, item: ItemMark) -> None:
        self._on_item(_("Computed mark"), who, item, self.sitting.restore)

    def regrade(self) -> None:
        def done(trial: bool, results: list[Regraded]) -> None:
            self.refresh()
            lines: list[Line] = [(True, msg("Graded again: {number}.", number=len(results)))]
            for one in [one for one in results if one.changed]:
                change = msg("from “{old}” to “{new}”", old=standing(one.before)[0], new=standing(one.after)[0])
                lines.append((False, f"{one.candidate.name}: {change}"))
            lines += [(True, _("No verdict changed."))] * (len(lines) == 1)
            tell(self.stage, _("Only a trial: record nothing") if trial else _("Graded again."), lines)

        def start(got: Values) -> None:
            trial = bool(got["trial"])
            work = partial(self.sitting.regrade, "" if trial else stated(got["reason"]), None, trial=trial)
            work_on(self.stage, _("Grading again"), work, partial(done, trial))

        text = _("The stored traces are judged by the procedures now active. The earlier verdicts are kept.")
        asks = [Ask("trial", _("Only a trial: record nothing"), switch=True), reason()]
        fill_in(self.stage, _("Regrade…"), text, asks, _("Confirm"), start)

    def _on_item(
        self, title: str, who: Candidate, item: ItemMark, decide: Callable[[Candidate | None, str, str], None]
    ) -> None:
        text = f"{who.name}  ·  {item.subject}"
        self._ask(title, text, [_everyone()], lambda got: decide(*_scope(who, item, got), got["reason"]))

    def _ask(self, title: str, text: str, asks: list[Ask], decide: Callable[[Values], None]) -> None:
        def record(got: Values) -> None:
            decide(got)
            self.refresh()

        fill_in(self.stage, title, text, [*asks, reason()], _("Confirm"), record)


def _identity(name: str, staff_number: str) -> list[Ask]:
    return [Ask("name", _("Surname and first name"), name), Ask("number", _("Staff number"), staff_number)]


def _everyone() -> Ask:
    return Ask("everyone", _("For every candidate who has this item"), switch=True)


def _scope(who: Candidate, item: ItemMark, got: Values) -> tuple[Candidate | None, str]:
    return (None, item.subject) if got["everyone"] else (who, item.id)
