"""The lines by which a worksite is run. IPC prescribes the acts and not these words, so all are stand-ins."""

from game.rules import Formula, Slot, SlotKind, Text, both
from rulesets.cantieri.site.boards import KINDS
from rulesets.cantieri.site.plan import EITHER, Duty, Item, Regime
from rulesets.cantieri.worded import KM


def _line(name: str, it: str, en: str, pattern: str, *slots: Slot) -> Formula:
    return Formula(name, both(it, en), pattern, slots, illustrative=True)


def _number(name: str, it: str, en: str) -> Slot:
    return Slot(name, both(it, en), SlotKind.NUMBER)


def _choice(name: str, label: Text, *choices: str) -> Slot:
    return Slot(name, label, SlotKind.CHOICE, tuple(map(str, choices)))


_WHO = Slot("chi", both("Chi", "Who"))
_DISTANCE = _number("distanza", "Distanza (m)", "Distance (m)")
_TRACK = both("Binario", "Track")

REGIME = _line(
    "regime",
    "Scegli il regime",
    "Choose the regime",
    "regime {regime}",
    _choice("regime", both("Regime", "Regime"), *Regime),
)
SUMS = _line(
    "calcolo",
    "Calcola la distanza di sicurezza",
    "Work out the safety distance",
    "calcolo preavviso {preavviso} liberazione {liberazione} franco {franco} distanza {distanza}",
    _number("preavviso", "Preavviso (s)", "Warning (s)"),
    _number("liberazione", "Liberazione (s)", "Clearing (s)"),
    _number("franco", "Franco (s)", "Margin (s)"),
    _DISTANCE,
)
SHORT_SUMS = _line(
    "calcolo_ridotto",
    "Calcola con tempo ridotto",
    "Work it out with a reduced time",
    "calcolo tempo {preavviso} distanza {distanza}",
    _number("preavviso", "Tempo (s)", "Time (s)"),
    _DISTANCE,
)
POINT = _line(
    "punto",
    "Fissa un punto di avvistamento",
    "Name a sighting point",
    "punto di avvistamento {punto}",
    Slot("punto", both("Riferimento", "Landmark")),
)
POST = _line(
    "posta",
    "Posta un agente",
    "Post an agent",
    "posta {chi} come {mansione} al km {km} binario {binario}",
    _WHO,
    _choice("mansione", both("Mansione", "Duty"), *Duty),
    KM,
    _choice("binario", _TRACK, EITHER, "DISPARI", "PARI"),
)
MOVE = _line("sposta", "Sposta un agente", "Move an agent", "posta {chi} al km {km}", _WHO, KM)
RECALL = _line("richiama", "Richiama un agente", "Recall an agent", "richiama {chi}", _WHO)
EQUIP = _line(
    "consegna",
    "Consegna i mezzi",
    "Issue equipment",
    "consegna a {chi} {mezzo}",
    _WHO,
    _choice("mezzo", both("Mezzo", "Item"), *Item),
)
BOARD = _line(
    "tabella",
    "Esponi una tabella",
    "Set out a board",
    "tabella {tipo} al km {km} binario {binario} a {lato}",
    _choice("tipo", both("Tabella", "Board"), *KINDS),
    KM,
    _choice("binario", _TRACK, "DISPARI", "PARI"),
    _choice("lato", both("Lato, per chi arriva", "Side, as trains come"), "SINISTRA", "DESTRA"),
)
REMOVE_BOARD = _line("ritira", "Ritira una tabella", "Remove a board", "ritira tabella al km {km}", KM)
REMOVE_BOARDS = _line("ritira_tutte", "Ritira tutte le tabelle", "Remove all the boards", "ritira tabelle")
TEST = _line("prova", "Prova il segnale", "Test the warning", "prova segnale")
START = _line("inizia", "Al lavoro", "To work", "al lavoro")
SUSPEND = _line("sospendi", "Sospendi il lavoro", "Suspend work", "sospendi lavoro")
NOTICE = _line(
    "lie_c1",
    "L.IE/C.1: ordine scritto",
    "L.IE/C.1: written order",
    "L.IE/C.1 a={chi} oggetto={oggetto}",
    _WHO,
    _choice("oggetto", both("Oggetto", "Subject"), "MANSIONI", "DIVIETO LATO INTERVIA"),
)
SIGNAL = _line("segnala", "Segnala il treno", "Signal the train", "segnala treno")
STOP = _line("arresto", "Esponi l’arresto", "Show the stop signal", "esponi arresto")
WITHDRAW = _line("togli_arresto", "Togli l’arresto", "Withdraw the stop signal", "togli arresto")
