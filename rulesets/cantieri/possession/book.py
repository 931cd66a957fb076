"""What the holder and the two stations know of the possession: the same dispatches, seen from either end."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from game.railway import LineTrack
from game.rules import Event, Knowledge, Memory, fold
from rulesets.cantieri.possession import formulas
from rulesets.cantieri.possession.programme import Kind, Programme, Run, Terms, runs_over, time_near
from rulesets.circolazione import Correspondence

REQUESTED = {formula.id: kind for kind, formula in formulas.REQUESTS.items()}
GRANTED = {formula.id: kind for kind, some in formulas.GRANTS.items() for formula in some}
RETURNING = tuple(formula.id for formula in formulas.HANDING_BACK)
Words = Mapping[str, Any]


@dataclass
class Possession:
    """One possession, from the request to the nulla osta."""

    kind: Kind
    station: str
    whole_line: bool
    asked_at: int
    wanted: tuple[int, int] | None = None
    """The hours asked for, for technical needs."""
    refused: bool = False
    terms: Terms | None = None
    granted_at: int = 0
    extended_by: int = 0
    extended_at: int = 0
    overrun_notice: int | None = None
    """The dispatch that gives notice of an overrun, until it has been exchanged."""
    nulla_osta: int | None = None
    resumes: int | None = None

    @property
    def over(self) -> bool:
        return self.refused or self.resumes is not None

    @property
    def end(self) -> int | None:
        return None if self.terms is None else self.terms.end + self.extended_by


class Binding:
    """Tells the one event from which a dispatch binds a post: sending it, or having read it back.

    The holder may act on a faithful read-back, where IPC 4/6 ends. The others wait for the sender to confirm it.
    """

    def __init__(self) -> None:
        self._seen: set[tuple[int, str]] = set()

    def binds(self, event: Event, holder: bool) -> bool:
        kinds = ("dispatch.sent", "dispatch.accepted", "int.relayed", *(("dispatch.collated",) if holder else ()))
        if event.kind not in kinds or not event["formal"] or (event["dispatch"], event["text"]) in self._seen:
            return False
        self._seen.add((event["dispatch"], event["text"]))
        return True


class Book(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.holder = ""
        self.programme: Programme | None = None
        self.runs: dict[str, Run] = {}
        self.delays: dict[str, int] = {}
        self.possessions: list[Possession] = []
        self.strays: set[int] = set()
        """Dispatches in one of the formulas, which fit nothing that is planned or granted."""
        self.stops: set[str] = set()
        """The line tracks on which my station shows a stop signal."""
        self.phone_down = False
        self._line = ""
        self._binding = Binding()

    @property
    def line(self) -> LineTrack:
        return self.known.layout.lines[self._line]

    @property
    def last(self) -> Possession | None:
        return self.possessions[-1] if self.possessions else None

    @property
    def current(self) -> Possession | None:
        return self.last if self.last and not self.last.over else None

    @property
    def terms(self) -> Terms | None:
        return self.current.terms if self.current else None

    def track_words(self, whole_line: bool) -> str:
        return formulas.WHOLE_LINE if whole_line else f"BINARIO {self.line.parity.upper()}"

    def names_track(self, words: Words, whole_line: bool = False) -> bool:
        """The message names this track and its two stations, in either order."""
        ends = {fold(self.line.low), fold(self.line.high)}
        track = words["binario"].removeprefix("SULLA ").removeprefix("SUL ")
        if track != self.track_words(whole_line) or fold(words["da"]) not in ends:
            return False
        (other,) = ends - {fold(words["da"])}
        # In the request for an interval nothing parts the second station from the signature.
        if words["formula"] == formulas.REQUESTS[Kind.INTERVAL].id:
            return fold(words["a"] + words["firma"]).startswith(other)
        return fold(words["a"]) == other

    def preceding(self, start: int) -> list[Run]:
        """The last train booked on the site's track before this time, from each end."""
        last = {run.station: run for run in self.runs.values() if run.line == self._line and run.enters < start}
        return sorted(last.values(), key=lambda run: run.enters)

    def expected(self, train: str) -> int:
        """When it should enter the stretch, with the delay that I know of."""
        return self.runs[train].enters + self.delays.get(train, 0)

    def learn(self, event: Event) -> None:
        match event.kind:
            case "int.known":
                self.holder, self._line = event["holder"], event["line"]
                self.runs = runs_over(self.line, list(self.known.timetable.values()))
            case "int.programme":
                self.programme = Programme(*(event[field.name] for field in fields(Programme)))
            case "int.delay":
                self.delays[event["train"]] = event["seconds"]
            case "int.stop":
                (self.stops.add if event["shown"] else self.stops.discard)(event["line"])
            case "int.phone":
                self.phone_down = event["down"]
            case "dispatch.closed" if self.current and self.current.overrun_notice == event["dispatch"]:
                self._extend(self.current, event)
            case _ if self.holder and self._binding.binds(event, self.known.post.id == self.holder):
                if not self._enter(event):
                    self.strays.add(event["dispatch"])

    def _enter(self, event: Event) -> bool:
        """False if the dispatch is about a possession and does not fit."""
        formula, held = event["formula"], self.current
        if formula in REQUESTED:
            return self._request(event, REQUESTED[formula])
        if formula not in (*GRANTED, *RETURNING, formulas.OVERRUN.id, formulas.REFUSAL.id):
            return True
        from_station = formula in GRANTED or formula == formulas.REFUSAL.id
        parties = (event["sender"], event["to"]) if from_station else (event["to"], event["sender"])
        if held is None or parties != (held.station, self.holder):
            return False
        if formula == formulas.REFUSAL.id:
            # IPC 11/5: a possession once granted is cancelled only with the holder's consent.
            held.refused = held.terms is None
            return held.refused
        if not self.names_track(event.data, held.whole_line):
            return False
        return self._grant(held, event) if formula in GRANTED else self._close(held, event)

    def _request(self, event: Event, kind: Kind) -> bool:
        plan, station, wanted = self.programme, event["to"], None
        whole_line = kind is not Kind.TECHNICAL and plan is not None and plan.whole_line
        if event["sender"] != self.holder or self.terms or not self.names_track(event.data, whole_line):
            return False
        if kind is Kind.TECHNICAL:
            start, end = (time_near(event[slot], event.time) for slot in ("dalle", "alle"))
            if start is None or end is None or end <= max(start, event.time):
                return False
            wanted = (start, end)
        elif plan is None or (plan.kind, plan.station) != (kind, station) or not self._names_programme(event.data):
            return False
        if station not in (self.line.low, self.line.high):
            return False
        entry = self.known.recall(Correspondence).register.get(event["dispatch"])
        if self.current:
            self.possessions.pop()
        self.possessions.append(Possession(kind, station, whole_line, entry.time if entry else event.time, wanted))
        return True

    def _names_programme(self, words: Words) -> bool:
        plan = self.programme
        return plan is not None and int(words["programma"]) == plan.number and words.get("data", plan.date) == plan.date

    def _grant(self, held: Possession, event: Event) -> bool:
        terms = terms_in(event.data, event.time)
        if GRANTED[event["formula"]] is not held.kind or terms is None:
            return False
        if held.kind is not Kind.TECHNICAL and not self._names_programme(event.data):
            return False
        held.terms, held.granted_at = terms, event.time
        return True

    def _close(self, held: Possession, event: Event) -> bool:
        if event["formula"] != formulas.OVERRUN.id:
            run = self.runs.get(event.data.get("treno", ""))
            stated = run.enters if run else time_near(event.data.get("ore"), event.time)
            held.nulla_osta, held.resumes = event["dispatch"], max(event.time, stated or 0)
        elif held.terms is None:
            return False
        elif event.kind == "dispatch.sent":
            held.overrun_notice = event["dispatch"]
        else:
            self._extend(held, event)
        return True

    @staticmethod
    def _extend(held: Possession, event: Event) -> None:
        held.extended_by += 60 * int(event["minuti"])
        held.extended_at = event.time
        held.overrun_notice = None


def terms_in(words: Words, now: int) -> Terms | None:
    """What a confirmation gives, if its times can be read."""
    after, start, end = words.get("treno"), time_near(words.get("dalle"), now), time_near(words.get("alle"), now)
    return None if end is None or (after is None and start is None) else Terms(after, None if after else start, end)
