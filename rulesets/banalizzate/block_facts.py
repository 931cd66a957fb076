"""Facts about the block, as the station's own lamps tell them. `line` is one line track."""

from game.railway import LineTrack
from game.rules import Knowledge
from rulesets.banalizzate.ascv.lamps import OFF, RED, RED_FLASHING, WHITE, WHITE_FLASHING, Lamps
from rulesets.banalizzate.memories import Panel, Possessions
from rulesets.circolazione import Movements

# When the program acts, in seconds. Acting sooner is never a fault.
_ASK_AHEAD = 150
_OVERDUE = 120
_CYCLE = 6


def _lamps(known: Knowledge, line: str | None) -> Lamps:
    end = known.recall(Panel).ends.get(line or "")
    return end.lamps if end else Lamps()


def _track(known: Knowledge, line: str) -> LineTrack:
    return known.layout.lines[line]


def neighbour(known: Knowledge, line: str) -> str:
    """The station at the other end."""
    return _track(known, line).neighbour(known.post.station or _track(known, line).origin(_track(known, line).left))


def other_track(known: Knowledge, line: str) -> str:
    """The adjacent track of the same stretch."""
    return _track(known, line).other


def parity(known: Knowledge, line: str | None) -> str | None:
    """`dispari` or `pari`."""
    return _track(known, line).parity if line else None


def shield(known: Knowledge, line: str) -> int:
    """Its number on my panel."""
    return known.layout.stations[known.post.id].shield_of(line).number


def my_left_track(known: Knowledge, line: str | None) -> bool:
    """My trains leave on it by the left."""
    return line is not None and _track(known, line).origin(_track(known, line).left) == known.post.station


def left_track_to(known: Knowledge, station: str) -> str | None:
    """The track on which my trains leave by the left for that station."""
    line = known.layout.left_track(known.post.id, station)
    return line.id if line else None


def sends(known: Knowledge, line: str | None) -> bool:
    """The departure arrow is steady: the block is set for my trains."""
    return _lamps(known, line).leaving is WHITE


def receives(known: Knowledge, line: str | None) -> bool:
    """The arrival arrow is steady."""
    return _lamps(known, line).arriving is WHITE


def shows_clear(known: Knowledge, line: str | None) -> bool:
    """The TbBA is white: every circuit of the stretch is clear."""
    return _lamps(known, line).tb is WHITE


def should_be_clear(known: Knowledge, line: str) -> bool:
    """It shows clear, or my last train on it has had time to reach the neighbour."""
    _, left_at = known.recall(Movements).last_sent.get(line, ("", 0))
    return shows_clear(known, line) or known.reached(
        left_at + _track(known, line).length * 4 // known.layout.speed + _OVERDUE
    )


def route_towards(known: Knowledge, line: str) -> bool:
    """A departure route onto it is still locked."""
    return any(not route.arrival and route.line == line for route in known.recall(Movements).locked.values())


def fs_without_effect(known: Knowledge, line: str | None) -> bool:
    """The fs flashes white."""
    return _lamps(known, line).fs is WHITE_FLASHING


def requested_lines(known: Knowledge) -> list[str]:
    """The tracks on which the bell is ringing for my consent."""
    return [name for name, end in known.recall(Panel).ends.items() if end.lamps.bell]


def requested(known: Knowledge, line: str | None) -> bool:
    """The Cs flashes and the bell rings."""
    return _lamps(known, line).bell


def consent_without_effect(known: Knowledge, line: str | None) -> bool:
    """After my consent the TbBA flashes red, and the bell still rings."""
    lamps = _lamps(known, line)
    return lamps.bell and lamps.tb is RED_FLASHING


def requesting(known: Knowledge, line: str) -> bool:
    """An inversion that I asked for is under way."""
    lamps = _lamps(known, line)
    return lamps.rc is not OFF or (lamps.leaving is not WHITE and lamps.arriving is OFF)


def has_consent(known: Knowledge, line: str) -> bool:
    """The neighbour's consent has reached me."""
    return _lamps(known, line).arriving is OFF


def awaits_my_tb(known: Knowledge, line: str | None) -> bool:
    """My inversion has stopped with Rc steady and the TbBA flashing red, for longer than a normal cycle takes."""
    lamps = _lamps(known, line)
    waiting = lamps.rc is WHITE and lamps.tb is RED_FLASHING
    return waiting and known.reached(known.recall(Panel).ends[line or ""].since + _CYCLE)


def next_trains(known: Knowledge, line: str, outwards: bool) -> list[str]:
    """The timetable's trains that are still to run over this stretch, from me or towards me, earliest first."""
    track, here, visits = _track(known, line), known.post.id, known.recall(Movements).visits
    way = track.leaving(here) if outwards else track.leaving(here).opposite
    found = []
    for number, service in known.timetable.items():
        mine, theirs = service.call(here), service.call(track.neighbour(here))
        visit = visits.get(number)
        passed = visit is not None and (visit.gone if outwards else visit.arrived) is not None
        if mine and theirs and service.direction is way and not passed:
            found.append(((mine if outwards else theirs).departs, number))
    return [number for _, number in sorted(found)]


def train_needing(known: Knowledge, line: str) -> str | None:
    """My train whose turn it is to take this track while the other is out of service."""
    track, here = _track(known, line), known.post.id
    held = known.recall(Possessions).on.get(track.other)
    if _lamps(known, track.other).fs is not RED or _lamps(known, line).fs is RED:
        return None
    if my_left_track(known, track.other) and (held is None or held.handed_back):
        return None
    present = known.recall(Movements).present
    train = next((number for number in next_trains(known, line, True) if number in present), None)
    call = known.timetable[train].call(here) if train else None
    if call is None or not known.reached(call.departs - _ASK_AHEAD):
        return None
    for number in next_trains(known, line, False):
        mine, theirs = known.timetable[number].call(here), known.timetable[number].call(track.neighbour(here))
        first = theirs is not None and theirs.departs < call.departs
        if number in present or (first and mine is not None and not known.reached(mine.arrives + _OVERDUE)):
            return None
    return train


def return_wanted(known: Knowledge, line: str) -> bool:
    """This is my left-hand track, and the neighbour has told me that the other is to be reactivated."""
    return my_left_track(known, line) and known.recall(Panel).ends[_track(known, line).other].return_wanted


def lost_vehicles(known: Knowledge, line: str | None) -> bool:
    """I have seen a train arrive incomplete on it."""
    return any(visit.line == line and visit.complete is False for visit in known.recall(Movements).visits.values())


def wants_block(known: Knowledge, line: str) -> bool:
    """I need the block on this track and do not have it yet."""
    if sends(known, line) or lost_vehicles(known, line):
        return False
    return requesting(known, line) or return_wanted(known, line) or train_needing(known, line) is not None


def lines_to_request(known: Knowledge) -> list[str]:
    """The tracks on which I need the block."""
    ends, lines = known.recall(Panel).ends, known.layout.lines
    return [line for line in ends if ends[lines[line].other].lamps.fs is RED and wants_block(known, line)]


def train_coming(known: Knowledge, line: str | None) -> bool:
    """A train is announced on it and has not arrived."""
    return any(visit.line == line and visit.arrived is None for visit in known.recall(Movements).present.values())


def left_proved(known: Knowledge, line: str) -> bool:
    """Since the block on it last turned, the neighbour's word or a train has shown that it finished turning there."""
    end = known.recall(Panel).ends[line]
    return end.inverted_at is None or end.proved_at > end.inverted_at


def jammed_lines(known: Knowledge) -> list[str]:
    """The tracks whose inversion towards me has been left unfinished by the other track's reactivation."""
    return [line for line in known.recall(Panel).ends if is_jammed(known, line)]


def is_jammed(known: Knowledge, line: str) -> bool:
    """My inversion on it is unfinished, and the other track is no longer out of service."""
    return _lamps(known, _track(known, line).other).fs is not RED and requesting(known, line)


def jam_reported(known: Knowledge, line: str | None) -> bool:
    """The neighbour's word, or my arrow still flashing, tells me that removing this track's fs jammed the block."""
    end = known.recall(Panel).ends.get(line or "")
    if line is None or end is None:
        return False
    stuck = end.lamps.fs is not RED and _lamps(known, other_track(known, line)).arriving is WHITE_FLASHING
    return end.jam_reported or stuck


def shuts_out_a_train(known: Knowledge, route: str | None) -> bool:
    """This arrival takes my last free track, while the trains here wait for one to come off the single line ahead."""
    found, moves = known.layout.routes.get(route or ""), known.recall(Movements)
    if found is None or not found.arrival:
        return False
    station = known.layout.stations[found.station]
    ahead = [shield.line for shield in station.shields.values() if shield.side is found.direction]
    if moves.out_of_service.isdisjoint(ahead):
        return False
    waiting = {
        visit.track: call.departs
        for number, visit in moves.present.items()
        if (service := known.timetable.get(number)) and service.direction is found.direction
        if visit.track and (call := service.call(station.name))
    }
    usable = {track for track in station.tracks if known.layout.serves(station.name, track, found.direction.opposite)}
    if not waiting or usable - waiting.keys() != {found.track}:
        return False
    coming = (known.timetable[number].call(station.name) for number in next_trains(known, ahead[0], False))
    return any(call and call.arrives < min(waiting.values()) for call in coming)
