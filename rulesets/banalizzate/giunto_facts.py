"""Facts about the giunto, the proof that the last train has left a track clear (FNB IV.1)."""

from game.rules import Knowledge, hhmm
from rulesets.banalizzate import formulas, tracks
from rulesets.banalizzate.block_facts import next_trains
from rulesets.banalizzate.memories import Exchange, Giunti, Panel
from rulesets.circolazione import Movements

LIFE = 30 * 60
"""Seconds for which an unused giunto counts. FNB sets no limit: this one is ours."""


def _exchange(known: Knowledge, line: str | None) -> Exchange:
    return known.recall(Giunti).on.get(line or "") or Exchange()


def last_train(known: Knowledge, line: str) -> str | None:
    """The last train that I sent on it."""
    return known.recall(Movements).last_sent.get(line, (None, 0))[0]


def last_left_at(known: Knowledge, line: str) -> int | None:
    """When that train left."""
    return known.recall(Movements).last_sent.get(line, ("", None))[1]


def last_arrival(known: Knowledge, line: str | None) -> str | None:
    """The last train that reached me on it."""
    arrivals = (
        (v.arrived, n) for n, v in known.recall(Movements).visits.items() if v.line == line and v.arrived is not None
    )
    return max(arrivals, default=(0, None))[1]


def side(known: Knowledge, line: str) -> str:
    """SINISTRA or DESTRA, for a train that I send on it."""
    return tracks.side_of(known.layout.lines[line], known.post.id)


def line_from(known: Knowledge, station: str, hand: str | None) -> str | None:
    """The track on which a train comes from that station, running on that side."""
    line = tracks.by_side(known.layout, station, known.post.id, hand or "")
    return line.id if line else None


def has_giunto(known: Knowledge, line: str | None) -> bool:
    """I hold a completed giunto for my last train on this very track, and nothing has moved or changed on it since.

    If I have never sent a train on it, my own check of the last one that arrived takes its place.
    """
    if line is not None and last_train(known, line) is None:
        train = last_arrival(known, line)
        return train is not None and known.recall(Movements).visits[train].complete is True
    received = _exchange(known, line).received_at
    return received is not None and not known.reached(received + LIFE)


def giunto_asked(known: Knowledge, line: str) -> bool:
    """I have asked for it, with the right train, side and time, or I already hold it."""
    exchange = _exchange(known, line)
    return has_giunto(known, line) or (exchange.asked_at or -1) > (exchange.received_at or -1)


def asked_giunto_at(known: Knowledge, line: str) -> int | None:
    """When I last asked for it."""
    return _exchange(known, line).asked_at


def giunto_owed(known: Knowledge, line: str | None) -> bool:
    """The neighbour has asked me for a giunto on it, and I have not given it."""
    exchange = _exchange(known, line)
    return exchange.owed is not None and not giunto_given(known, line)


def giunto_given(known: Knowledge, line: str | None) -> bool:
    """I have sent a giunto on it, and for the train that the neighbour named if they asked."""
    exchange = _exchange(known, line)
    return exchange.given is not None and exchange.owed in (None, exchange.given[0])


def giunto_sent(known: Knowledge, train: str, line: str) -> bool:
    """I have sent this train's giunto, with its time of arrival."""
    visit = known.recall(Movements).visits.get(train)
    if visit is None or visit.arrived is None:
        return False
    return _exchange(known, line).given in [(train, hhmm(visit.arrived + shift)) for shift in (-60, 0, 60)]


def claimed_in(known: Knowledge, text: str) -> str | None:
    """The train that these words declare arrived, as a giunto would."""
    return formulas.loose_giunto(text)


def giunto_wanted(known: Knowledge, train: str, line: str) -> bool:
    """The neighbour's request for this train's giunto still stands."""
    return _exchange(known, line).owed == train


def unreported_lines(known: Knowledge) -> list[str]:
    """The tracks on which I have seen a train arrive incomplete, and have not told the neighbour."""
    short = (visit.line for visit in known.recall(Movements).visits.values() if visit.complete is False)
    return [line for line in short if line in known.recall(Panel).ends and not giunto_refused(known, line)]


def short_train(known: Knowledge, line: str) -> str | None:
    """The train that I have seen arrive incomplete on it."""
    visits = known.recall(Movements).visits
    return next((number for number, visit in visits.items() if visit.line == line and visit.complete is False), None)


def giunto_refused(known: Knowledge, line: str) -> bool:
    """One of us has told the other that the last train arrived incomplete."""
    return _exchange(known, line).refused


def train_ahead(known: Knowledge, line: str | None) -> bool:
    """I turned the block on it with the Tb, the fault persists, and I have sent a train on it since."""
    end = known.recall(Panel).ends.get(line or "")
    left_at = last_left_at(known, line or "")
    return end is not None and end.faulty_from is not None and left_at is not None and left_at >= end.faulty_from


def lines_to_space(known: Knowledge) -> list[str]:
    """The tracks on which one of my trains waits for the one ahead to reach the neighbour."""
    return [line for line in known.recall(Panel).ends if must_space(known, line)]


def must_space(known: Knowledge, line: str) -> bool:
    """It is one of the tracks to space."""
    moves = known.recall(Movements)
    if not train_ahead(known, line) or moves.sender[line] != known.post.id:
        return False
    return any(train in moves.present for train in next_trains(known, line, True))
