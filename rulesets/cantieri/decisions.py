"""The tables and thresholds of IPC 10 and 13-18. The grader and `vialibera decide` call the same functions."""

from fractions import Fraction
from math import ceil

from game.rules import Answer, Decision, Input, InputKind, NotCovered, both

Number = int | Fraction

LOOKOUT_SPEED = 160
"""IPC 17/2: above this, lookouts may work only after the speed has been cut to it."""
LEAST_MARGIN = {"direct": 20, "telephone": 30}
LEAST_SAFETY_TIME = 30
REDUCED_TIME = 15
PLANTS = ("heavy", "slow", "light", "hand", "lone")

_METHOD_SOURCES = {"direct": "IPC 13/2-3", "telephone": "IPC 13/6", "lone": "IPC 16", "adjacent": "IPC 14/5"}
_CLEARANCES = ((140, 1.50), (160, 1.55), (180, 1.65), (200, 1.75), (250, 2.15), (300, 2.70))


def safety_distance(
    speed: Number,
    method: str = "direct",
    warning: Number | None = None,
    clearing: Number | None = None,
    margin: Number | None = None,
) -> Answer:
    source = _METHOD_SOURCES[method]
    _moving(speed, source)
    if speed > LOOKOUT_SPEED:
        cause = both("oltre i 160 km/h la velocità va prima abbattuta", "above 160 km/h the speed must be cut first")
        raise NotCovered(cause, "IPC 17/2")
    seconds: Number = REDUCED_TIME
    if method in LEAST_MARGIN:
        least = LEAST_MARGIN[method]
        if warning is None or clearing is None:
            raise NotCovered(both("servono «warning» e «clearing»", "“warning” and “clearing” are needed"), source)
        if margin is not None and margin < least:
            cause = both("il franco non può essere inferiore a {s} s", "the margin cannot be less than {s} s", s=least)
            raise NotCovered(cause, "IPC 13/2" if method == "direct" else source)
        seconds = max(LEAST_SAFETY_TIME, warning + clearing + (least if margin is None else margin))
    elif (warning, clearing, margin) != (None, None, None):
        cause = both("qui il tempo è di 15 s e non si compone di parti", "here the time is 15 s and has no parts")
        raise NotCovered(cause, source)
    whole = seconds == int(seconds)
    return Answer({"seconds": int(seconds) if whole else float(seconds), "metres": run_in(speed, seconds)}, source)


def run_in(speed: Number, seconds: Number) -> int:
    """IPC 13/3: km/h times seconds over 3.6, in whole metres rounded up."""
    return ceil(Fraction(speed) * seconds * 10 / 36)


def clearance(speed: Number) -> Answer:
    _moving(speed, "IPC 10/1")
    for limit, metres in _CLEARANCES:
        if speed <= limit:
            return Answer({"metres": metres}, "IPC 10/1")
    raise NotCovered(both("la tabella si ferma a 300 km/h", "the table ends at 300 km/h"), "IPC 10/1")


def protection_regime(plant: str, speed: Number, etcs: bool = False, noisy: bool = False) -> Answer:
    _moving(speed, "IPC 15")
    fast = speed > LOOKOUT_SPEED
    # Noisy tools put a lone worker under case C (IPC 16); a gang that uses them is no longer one with hand tools only.
    case = "light" if noisy and plant in ("hand", "lone") else plant
    if case in ("heavy", "slow"):
        allowed, source = False, "IPC 15/1" if case == "heavy" else "IPC 15/2"
    elif etcs and case != "lone":
        allowed, source = False, "IPC 16" if plant == "lone" else "IPC 15/1"
    elif fast:
        allowed, source = case != "light", "IPC 17/2"
    else:
        allowed, source = True, "IPC 16" if plant == "lone" else "IPC 15/3" if case == "light" else "IPC 15/4"
    return Answer({"lookout_allowed": allowed, "speed_reduction": allowed and fast}, source)


def work_boards(direction: str, speed_a: Number | None = None, speed_other: Number | None = None) -> Answer:
    if direction == "legal":
        return Answer({"metres": 1000}, "IPC 18/16")
    if speed_a is None or speed_other is None:
        raise NotCovered(
            both("servono «speed_a» e «speed_other»", "“speed_a” and “speed_other” are needed"), "IPC 18/16"
        )
    _moving(min(speed_a, speed_other), "IPC 18/16")
    return Answer({"metres": 1000 if speed_a <= 100 and speed_other <= 110 else 1200}, "IPC 18/16")


def _moving(speed: Number, source: str) -> None:
    if speed <= 0:
        raise NotCovered(both("la velocità deve essere maggiore di zero", "the speed must be above zero"), source)


_SPEED = Input("speed", both("velocità massima della linea, km/h", "the line’s maximum speed, km/h"))

DECISIONS = [
    Decision(
        "safety-distance",
        both("Tempo e distanza di sicurezza per l’avvistamento", "Safety time and distance for sighting trains"),
        "IPC 13/2-3, 13/6, 14/5, 16, 17/2",
        (
            _SPEED,
            Input(
                "method",
                both("metodo; se omesso, direct", "method; direct if left out"),
                InputKind.CHOICE,
                tuple(_METHOD_SOURCES),
                False,
            ),
            Input("warning", both("tempo di preavviso, s", "warning time, s"), required=False),
            Input("clearing", both("tempo di liberazione, s", "clearing time, s"), required=False),
            Input(
                "margin", both("franco, s; se omesso, il minimo", "margin, s; the least if left out"), required=False
            ),
        ),
        safety_distance,
    ),
    Decision(
        "clearance",
        both(
            "Distanza dalla rotaia entro cui serve la protezione",
            "Distance from the rail within which protection is due",
        ),
        "IPC 10/1",
        (_SPEED,),
        clearance,
    ),
    Decision(
        "protection-regime",
        both("Se è ammessa la protezione su avvistamento", "Whether lookout protection is allowed"),
        "IPC 15-17",
        (
            Input(
                "plant",
                both("mezzi: casi A-D o agente isolato", "plant: cases A-D or a lone worker"),
                InputKind.CHOICE,
                PLANTS,
            ),
            _SPEED,
            Input("etcs", both("linea ERTMS/ETCS L2", "an ERTMS/ETCS L2 line"), InputKind.FLAG),
            Input("noisy", both("mezzi rumorosi", "noisy tools"), InputKind.FLAG),
        ),
        protection_regime,
    ),
    Decision(
        "work-boards",
        both("Distanza delle tabelle C e S sul doppio binario", "Distance of the C and S boards on double track"),
        "IPC 18/16",
        (
            Input(
                "direction",
                both("senso di provenienza", "direction of approach"),
                InputKind.CHOICE,
                ("legal", "illegal"),
            ),
            Input("speed_a", both("velocità massima del rango A", "maximum speed for rank A"), required=False),
            Input(
                "speed_other", both("la più alta degli altri ranghi", "the highest of the other ranks"), required=False
            ),
        ),
        work_boards,
    ),
]
