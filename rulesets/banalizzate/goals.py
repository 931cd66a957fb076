"""The goals that a scenario on a reversible line can name."""

from game.rules import Goal, Knowledge, both
from rulesets.banalizzate.ascv.lamps import OFF
from rulesets.banalizzate.block_facts import my_left_track, receives, sends
from rulesets.banalizzate.memories import Giunti, Panel, Possessions


def _possession_granted(known: Knowledge) -> bool:
    held = known.recall(Possessions).on.values()
    return bool(held) and all(possession.granted for possession in held)


def _double_track(known: Knowledge) -> bool:
    ends = known.recall(Panel).ends
    return any(end.was_out for end in ends.values()) and all(
        end.lamps.fs is OFF
        and not end.jam_reported
        and (sends if my_left_track(known, line) else receives)(known, line)
        for line, end in ends.items()
    )


def _sealed(known: Knowledge) -> bool:
    return all(known.recall(Panel).seals.values())


def _line_held(known: Knowledge) -> bool:
    return any(exchange.refused for exchange in known.recall(Giunti).on.values())


GOALS = [
    Goal("possession_granted", both("Interruzione concessa", "Possession granted"), _possession_granted),
    Goal("double_track", both("Doppio binario ripristinato", "Double track restored"), _double_track),
    Goal("key_sealed", both("Tasto Pb piombato", "Pb key sealed"), _sealed),
    Goal(
        "line_held",
        both(
            "Accertato con la stazione limitrofa che la tratta non è libera",
            "Established with the neighbour that the stretch is not clear",
        ),
        _line_held,
    ),
]
