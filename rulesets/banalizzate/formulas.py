"""The wording of FNB, exact where it is prescribed. The rest are marked stand-ins."""

import re

from game.rules import Formula, Slot, SlotKind, both, plain

_TRAIN = Slot("treno", both("Treno", "Train"), SlotKind.NUMBER)
_TIME = Slot("ore", both("Ore", "Time"), SlotKind.TIME)
_SIDE = Slot("binario", both("Binario di", "Track side"), SlotKind.CHOICE, ("SINISTRA", "DESTRA"))
_PARITY = Slot("binario", both("Binario", "Track"), SlotKind.CHOICE, ("DISPARI", "PARI"))
_FROM, _TO = Slot("da", both("Da", "From")), Slot("a", both("A", "To"))
_SINCE = Slot("dalle", both("Dalle ore", "From time"), SlotKind.TIME)
_UNTIL = Slot("alle", both("Alle ore", "To time"), SlotKind.TIME)
_OLD_SEAL = Slot("tolto", both("Piombo tolto", "Seal removed"), SlotKind.NUMBER)
_NEW_SEAL = Slot("nuovo", both("Piombo nuovo", "New seal"), SlotKind.NUMBER)

_DISPATCHES = (
    Formula(
        "ultimo",
        both("Richiesta di giunto", "Request for the giunto"),
        "ULTIMO TRENO {treno} PARTITO SUL BINARIO DI {binario} ORE {ore} DATE SUO GIUNTO",
        (_TRAIN, _SIDE, _TIME),
        "FNB IV.1",
    ),
    Formula(
        "giunto",
        both("Giunto", "Giunto (train arrived)"),
        "TRENO {treno} GIUNTO ORE {ore} DAL BINARIO DI {binario}",
        (_TRAIN, _TIME, _SIDE),
        "FNB IV.1",
    ),
    Formula(
        "richiesta",
        both("Richiesta di interruzione", "Request for a possession"),
        "C.S. STAZIONE DI {stazione} DA AGENTE SERVIZIO {agente} PER {motivo} CHIEDO INTERRUZIONE DI SERVIZIO "
        "BINARIO {binario} TRA {da} E {a} DALLE ORE {dalle} ALLE ORE {alle}",
        (
            Slot("stazione", both("Stazione", "Station")),
            Slot("agente", both("Agente", "Agent")),
            Slot("motivo", both("Motivo", "Reason")),
            *(_PARITY, _FROM, _TO, _SINCE, _UNTIL),
        ),
        "FNB II.3/3",
    ),
    Formula(
        "concessione",
        both("Conferma di interruzione", "Grant of a possession"),
        "DALLE ORE {dalle} ALLE ORE {alle} BINARIO {binario} FUORI SERVIZIO DA {da} A {a} NULLA OSTA SUA INTERRUZIONE",
        (_SINCE, _UNTIL, _PARITY, _FROM, _TO),
        "FNB II.3/3",
    ),
    Formula(
        "nulla_osta",
        both("Nulla osta alla ripresa", "Track handed back"),
        "DA QUESTO MOMENTO ORE {ore} NULLA OSTA ALLA RIPRESA DELLA CIRCOLAZIONE SUL BINARIO {binario} DA {da} A {a}",
        (_TIME, _PARITY, _FROM, _TO),
        "FNB II.3/3",
    ),
    Formula(
        "annuncio",
        both("Annuncio di interruzione", "Notice of a possession"),
        "ANNUNCIO INTERRUZIONE BINARIO {binario} TRA {da} E {a}",
        (_PARITY, _FROM, _TO),
        illustrative=True,
    ),
    Formula(
        "ripresa",
        both("Avviso di riattivazione", "Notice of reactivation"),
        "CESSATA INTERRUZIONE BINARIO {binario} TRA {da} E {a} PROVVEDO ALLA RIATTIVAZIONE",
        (_PARITY, _FROM, _TO),
        illustrative=True,
    ),
)


def _spoken(name: str, it: str, en: str, pattern: str, *slots: Slot) -> Formula:
    return Formula(name, both(it, en), pattern, slots, illustrative=True)


_SPOKEN = (
    _spoken("non_giunto", "Treno non giunto", "The train has not arrived", "Il treno {treno} non è giunto.", _TRAIN),
    _spoken(
        "incompleto",
        "Treno giunto incompleto",
        "The train arrived incomplete: no giunto",
        "Il treno {treno} è giunto incompleto: non posso dare il giunto.",
        _TRAIN,
    ),
    _spoken(
        "ripristina", "Chiedi il ritorno a sinistra", "Turn the block back to the left", "Riporta il blocco a sinistra."
    ),
    _spoken(
        "senso",
        "Il blocco è a sinistra?",
        "Is the block fully back to the left at your end?",
        "Da te il blocco è tornato del tutto a sinistra?",
    ),
    _spoken("senso_si", "Sì, è a sinistra", "Yes, it is fully back to the left", "Sì, il blocco è a sinistra."),
    _spoken(
        "senso_no", "No, non ancora", "No, it is not back to the left yet", "No, il blocco non è ancora a sinistra."
    ),
    _spoken(
        "inceppato",
        "Inversione inceppata",
        "The fs went off too soon and the inversion has jammed",
        "Il fuori servizio è stato tolto troppo presto: l’inversione si è inceppata.",
    ),
    _spoken(
        "accordi",
        "Preavviso di interruzione",
        "I shall soon ask for a possession of this track",
        "Fra poco chiedo l’interruzione del binario {binario} verso {a}, fino alle {alle}.",
        *(_PARITY, _TO, _UNTIL),
    ),
)

_M7 = (
    Formula(
        "m7_inversione",
        both("Spiombamento del TbBA", "TbBA unsealed"),
        "M7: ORE {ore} PER INVERSIONE SENSO B.A. PER TRENO {treno} SPIOMBATO TbBA CAUSA GUASTO c.d.b. "
        "BINARIO {binario}. TOLTO PIOMBO N. {tolto} RIPIOMBATO CON PIOMBO N. {nuovo}",
        (_TIME, _TRAIN, _PARITY, _OLD_SEAL, _NEW_SEAL),
        "FNB IV.4",
    ),
    Formula(
        "m7_mancata_esclusione",
        both("Mancata esclusione", "Exclusion failed"),
        "M7: ORE {ore} MANCATA ESCLUSIONE DALLA CIRCOLAZIONE DEL TRATTO DI BINARIO {binario} TRA QUESTA E LA STAZIONE "
        "DI {a} SPIOMBATO TASTO TbFs TOLTO PIOMBO N. {tolto} RIPIOMBATO CON PIOMBO N. {nuovo}",
        (_TIME, _PARITY, _TO, _OLD_SEAL, _NEW_SEAL),
        "FNB IV.2",
    ),
    Formula(
        "m7_piombo",
        both("Altro spiombamento", "Other unsealing"),
        "M7: ORE {ore} SPIOMBATO TASTO Tb. TOLTO PIOMBO N. {tolto} RIPIOMBATO CON PIOMBO N. {nuovo}",
        (_TIME, _OLD_SEAL, _NEW_SEAL),
        illustrative=True,
    ),
    Formula("m7_libero", both("Testo libero", "Free text"), "M7: {testo}", (Slot("testo", both("Testo", "Text")),)),
)


def loose_giunto(text: str) -> str | None:
    """The train of a message that opens like a giunto and takes nothing back, though it misses the formula."""
    words = plain(text)
    opening = re.match(r"(?:IL )?TRENO (\d+) (?:E )?GIUNTO\b", words)
    qualified = "?" in text or re.search(r"\b(?:NON|INCOMPLETO|SENZA|PRIVO|MA|MANCA\w*|CODA|SPEZZATO)\b", words)
    return opening[1] if opening and not qualified else None


BY_CHANNEL = {
    "dispaccio": _DISPATCHES,
    "voce": _SPOKEN,
    "registro": _M7,
    "campo": (Formula("ripiomba", both("Ripiomba il tasto Pb", "Reseal the Pb key"), "ripiomba", (), "FNB IV.4"),),
}
