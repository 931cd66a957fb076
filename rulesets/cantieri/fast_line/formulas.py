"""IPC 17/2 says what is to be written and not in which words, so all these are stand-ins."""

from rulesets.cantieri.toolkit.wording import FROM_KM, TO_KM, TRACKS, stand_in
from rulesets.cantieri.worded import KM

_WHERE = (TRACKS, FROM_KM, TO_KM)

TAKE_KEY = stand_in(
    "av_estrai",
    "Abbatti il codice con la chiave",
    "Cut the code by key",
    "estrai chiave binario {binario} dal km {dal} al km {al}",
    *_WHERE,
)
RETURN_KEYS = stand_in("av_reinserisci", "Reinserisci le chiavi", "Put the keys back", "reinserisci chiavi")
IMPOSE = stand_in(
    "av_istituisci",
    "Istituisci la riduzione",
    "Impose the reduction",
    "istituisci riduzione binario {binario} dal km {dal} al km {al}",
    *_WHERE,
)
CANCEL = stand_in("av_annulla", "Annulla la riduzione", "Cancel the reduction", "annulla riduzione")

REQUEST = stand_in(
    "av_richiesta",
    "Richiesta di abbattimento a 160 km/h",
    "Request for a cut to 160 km/h",
    "CHIEDO ABBATTIMENTO VELOCITÀ A 160 KM/H BINARIO {binario} DAL KM {dal} AL KM {al}",
    *_WHERE,
    source="IPC 17/2",
)
IMPOSED = stand_in(
    "av_conferma",
    "Conferma dell’abbattimento",
    "Confirmation of the cut",
    "CONFERMO ISTITUITA RIDUZIONE A 160 KM/H BINARIO {binario} DAL KM {dal} AL KM {al}",
    *_WHERE,
    source="IPC 17/2",
)
FINISHED = stand_in(
    "av_fine",
    "Fine dei lavori, all’operatore RBC",
    "End of the work, to the RBC operator",
    "CONFERMO LAVORI TERMINATI POTETE ANNULLARE ABBATTIMENTO VELOCITÀ",
    source="IPC 17/2",
)
PRESENT = stand_in(
    "av_presenza",
    "Presenza di un altro cantiere",
    "Another worksite is present",
    "SIAMO AL LAVORO AL KM {km} NEL VOSTRO ABBATTIMENTO DI VELOCITÀ",
    KM,
    source="IPC 17/2",
)
CONSENT = stand_in(
    "av_benestare",
    "Benestare al ripristino della velocità",
    "Consent to restoring the speed",
    "BENESTARE AL RIPRISTINO DELLA VELOCITÀ NORMALE",
    source="IPC 17/2",
)
NEARLY_DONE = stand_in(
    "av_quasi",
    "Abbiamo quasi finito",
    "We are all but done: go ahead and restore it",
    "Abbiamo praticamente finito, ripristina pure.",
)

DISPATCHES = (REQUEST, IMPOSED, FINISHED, PRESENT, CONSENT)
