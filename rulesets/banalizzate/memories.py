"""What a post remembers on a reversible line: its lamps, the giunti exchanged, and the possessions."""

from dataclasses import dataclass

from game.rules import Event, Knowledge, Memory, hhmm, parse_clock
from rulesets.banalizzate import formulas, tracks
from rulesets.banalizzate.ascv.lamps import OFF, RED, WHITE, Lamps, Light
from rulesets.circolazione import Movements

_DAY = 24 * 3600
_HEARD = ("dispatch.received", "dispatch.corrected")
_TAKEN = ("dispatch.collated", "dispatch.accepted")
"""An incoming dispatch counts once it has been read back in full, or failing that once its sender has confirmed it."""


@dataclass
class LineEnd:
    """One line track as this station has seen it."""

    lamps: Lamps
    since: int
    inverted_at: int | None = None
    """When the block last began to turn."""
    proved_at: int = 0
    """When the neighbour's word, or a train, last showed the block fully set for that neighbour's departures."""
    faulty_from: int | None = None
    """When I turned the block with the Tb, unless every circuit has shown clear since."""
    return_wanted: bool = False
    jam_reported: bool = False
    was_out: bool = False


class Panel(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.ends: dict[str, LineEnd] = {}
        self.seals: dict[str, str | None] = {}
        """Each seal that I have broken, with the one that replaced it."""
        self.m7: list[Event] = []

    def learn(self, event: Event) -> None:
        if event.refused:
            return
        match event.kind:
            case "ascv.lamps":
                self._lamps(event["line"], Lamps(*(Light(event[name]) for name in Lamps._fields)), event.time)
            case "line.direction" if event["sender"] is None:
                self.ends[event["line"]].inverted_at = event.time
            case "train.announced" if event["line"] in self.ends:
                self.ends[event["line"]].proved_at = event.time
            case "block.tb":
                self.ends[event["line"]].faulty_from = event.time
            case "voice" | "dispatch.accepted":
                self._told(event["sender"], event["formula"], event.time)
            case "seal.broken":
                self.seals[event["seal"]] = None
            case "seal.fitted":
                self.seals[list(self.seals)[-1]] = event["seal"]
            case "m7.entry":
                self.m7.append(event)

    def _lamps(self, line: str, lamps: Lamps, time: int) -> None:
        end = self.ends.setdefault(line, LineEnd(lamps, time))
        if end.lamps.fs is RED and lamps.fs is OFF:
            end.return_wanted = end.jam_reported = False
        end.lamps, end.since = lamps, time
        end.was_out |= lamps.fs is RED
        if lamps.tb is WHITE:
            end.faulty_from = None

    def _told(self, neighbour: str, formula: str, time: int) -> None:
        """These words are about the stretch shared with the speaker, on which one track at most is out of service."""
        here, layout = self.known.post.id, self.known.layout
        mine, theirs = layout.left_track(here, neighbour), layout.left_track(neighbour, here)
        if mine is None or theirs is None or mine.id not in self.ends:
            return
        if formula in ("ripresa", "ripristina", "senso") and self.ends[theirs.id].lamps.fs is RED:
            self.ends[theirs.id].return_wanted = True
        elif formula == "senso_si":
            self.ends[theirs.id].proved_at = time
        elif formula == "inceppato":
            self.ends[mine.id].jam_reported = True


@dataclass
class Exchange:
    """The giunto of the last train on one track. Any later movement or change on that track voids it."""

    asked_at: int | None = None
    received_at: int | None = None
    owed: str | None = None
    """The train whose giunto the neighbour has asked of me."""
    given: tuple[str, str] | None = None
    """The train and the time of the giunto that I sent."""
    refused: bool = False
    """One of us has said that the train arrived incomplete."""


class Giunti(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.on: dict[str, Exchange] = {name: Exchange() for name in known.layout.lines}
        self._collated: set[int] = set()

    def learn(self, event: Event) -> None:
        kind = event.kind
        if kind in ("train.departed", "line.service") or (kind == "line.direction" and event["sender"]):
            self.on[event["line"]] = Exchange()
        elif kind == "train.announced":
            self.on[event["line"]] = Exchange(owed=self.on[event["line"]].owed)
        elif kind in ("dispatch.sent", *_HEARD, *_TAKEN) and event["formula"] in ("ultimo", "giunto"):
            # What a giunto has already been spent on is not undone by the confirmation that follows its read-back.
            if kind != "dispatch.accepted" or event["dispatch"] not in self._collated:
                self._dispatch(event)
            if kind == "dispatch.collated":
                self._collated.add(event["dispatch"])
        elif kind in ("voice", "message", "dispatch.received") and not event.refused:
            self._spoken(event)

    def _dispatch(self, event: Event) -> None:
        asks = event["formula"] == "ultimo"
        origin, destination = (event["sender"], event["to"]) if asks else (event["to"], event["sender"])
        line = tracks.by_side(self.known.layout, origin, destination, event["binario"])
        if line is None:
            return
        exchange, train = self.on[line.id], event["treno"]
        last, left_at = self.known.recall(Movements).last_sent.get(line.id, (None, 0))
        match event.kind, asks:
            case "dispatch.sent", True:
                if train == last and event["ore"] in (hhmm(left_at + shift) for shift in (-60, 0, 60)):
                    exchange.asked_at = event.time
            case "dispatch.sent", False:
                exchange.given = (train, event["ore"])
            case "dispatch.received", True:
                exchange.owed, exchange.given = train, None
            case _, True:
                exchange.owed = train
            case kind, False if kind in _TAKEN and train == last:
                exchange.received_at = event.time

    def _spoken(self, event: Event) -> None:
        moves, other = self.known.recall(Movements), event.data.get("sender") or event["to"]
        for name, exchange in self.on.items():
            line = self.known.layout.lines[name]
            if other not in (line.low, line.high):
                continue
            short = next((n for n, v in moves.visits.items() if v.line == name and v.complete is False), None)
            train = (short or exchange.owed) if event.actor else moves.last_sent.get(name, (None, 0))[0]
            in_own_words = event.actor and short and event["formula"] == "libero"
            in_own_words = in_own_words and not formulas.loose_giunto(event["text"])
            exchange.refused |= bool(in_own_words or (event["formula"] == "incompleto" and event["treno"] == train))


@dataclass
class Held:
    """A possession of one track, from its request until the track is back in service."""

    holder: str
    asked_at: int
    starts: int
    ends: int
    firm: bool = False
    """The request has been read back."""
    granted: bool = False
    offered_at: int | None = None
    """When the holder's nulla osta came."""
    handed_back: bool = False
    """That nulla osta has been read back."""


class Possessions(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.on: dict[str, Held] = {}

    def learn(self, event: Event) -> None:
        if event.kind not in ("dispatch.sent", *_HEARD, *_TAKEN):
            return
        formula = event["formula"]
        line = (
            tracks.by_parity(self.known.layout, event.data)
            if formula in ("richiesta", "concessione", "nulla_osta")
            else None
        )
        if line is None:
            return
        held, final = self.on.get(line.id), event.kind not in _HEARD
        if formula == "richiesta":
            fresh = held is None or held.handed_back
            in_order = line.origin(line.left) == event["to"] and event["sender"] not in self.known.layout.stations
            if in_order and (fresh or (held is not None and not held.granted)):
                asked = event.time if fresh or held is None else held.asked_at
                times = (_nearest(event["dalle"], event.time), _nearest(event["alle"], event.time))
                self.on[line.id] = Held(event["sender"], asked, *times, firm=final)
        elif held is not None and final and formula == "concessione" and event["to"] == held.holder:
            held.granted = True
        elif held is not None and formula == "nulla_osta" and event["sender"] == held.holder:
            held.offered_at = held.offered_at or event.time
            held.handed_back |= final


def _nearest(clock: str, now: int) -> int:
    """The moment closest to now at which the clock shows this."""
    return now + ((parse_clock(clock) or 0) - now + _DAY // 2) % _DAY - _DAY // 2
