"""The scenario fields of a worksite, as the editor names them."""

from game.rules import FieldLabel, Offer, both

LABELS = [
    FieldLabel(
        "site",
        both("Cantiere", "Worksite"),
        both(
            "Si lavora sul binario percorso normalmente da una stazione alla successiva.",
            "The work is on the track normally run from one station to the next.",
        ),
    ),
    FieldLabel("site.from", both("Da", "From"), offers=Offer.STATION),
    FieldLabel("site.to", both("A", "To"), offers=Offer.NEXT_STATION),
    FieldLabel("site.km", both("Progressive (km)", "Kilometres")),
    FieldLabel("site.work", both("Lavoro", "Work")),
    FieldLabel(
        "site.plant",
        both("Mezzi d’opera", "Plant"),
        choices={
            "heavy": both("Macchine pesanti (caso A)", "Heavy machines (case A)"),
            "slow": both("Macchine di lenta rimozione (caso B)", "Machines slow to remove (case B)"),
            "light": both("Macchine leggere (caso C)", "Light machines (case C)"),
            "hand": both("Attrezzi manuali (caso D)", "Hand tools (case D)"),
            "lone": both("Agente isolato", "Lone worker"),
        },
    ),
    FieldLabel("site.minutes", both("Durata (min)", "Duration (min)")),
    FieldLabel("site.noisy", both("Lavoro rumoroso", "Noisy work")),
    FieldLabel("site.warning", both("Preavviso (s)", "Warning time (s)")),
    FieldLabel("site.clearing", both("Liberazione (s)", "Clearing time (s)")),
    FieldLabel("site.compact", both("Squadra raccolta", "Compact gang")),
    FieldLabel("site.certain", both("Esclusa la circolazione a binario unico", "Single-line working ruled out")),
    FieldLabel("site.telephones", both("Telefoni disponibili", "Telephones available")),
    FieldLabel(
        "site.device",
        both("Apparecchio avvisatore a pedale", "Treadle warning device"),
        choices={
            "fail_safe": both("Con dispositivo di sicurezza", "Fails safe"),
            "plain": both("Senza dispositivo di sicurezza", "Can fail in silence"),
        },
    ),
    FieldLabel(
        "site.refuge",
        both("Ricovero (cm dalla rotaia)", "Refuge (cm from the rail)"),
        both(
            "Dove la squadra attende i treni, salvo ordine diverso. Se manca, è ben lontana dal binario.",
            "Where the gang waits for trains until told otherwise. Well clear, if left out.",
        ),
    ),
    FieldLabel("site.organiser", both("Organizzatore", "Organiser")),
    FieldLabel("site.crew", both("Agenti disponibili", "Agents available")),
    FieldLabel(
        "site.regime",
        both("Regime già stabilito", "Regime already decided"),
        choices={
            "avvistamento": both("Avvistamento", "Lookouts"),
            "telefonico": both("Avvistamento per telefono", "Lookouts by telephone"),
            "apparecchio": both("Avvistamento con apparecchio", "Lookouts with a warning device"),
            "interruzione": both("Interruzione", "Possession"),
        },
    ),
    FieldLabel(
        "site.prepared",
        both("Già predisposto", "Already in place"),
        choices={"lookouts": both("Vedette", "Lookouts"), "boards": both("Tabelle", "Boards")},
    ),
    FieldLabel("changes", both("Imprevisti durante il lavoro", "Changes during the work")),
    FieldLabel(
        "changes.kind",
        both("Che cosa succede", "What happens"),
        choices={
            "fog": both("Cala la nebbia", "Fog comes down"),
            "lookout_lost": both("Viene a mancare una vedetta", "A lookout is lost"),
            "screen": both("La visuale è coperta", "The view is screened"),
            "advance": both("Il cantiere si sposta", "The site moves"),
            "phone_down": both("Il telefono o l’apparecchio si guasta", "The telephone or the device fails"),
        },
    ),
    FieldLabel("changes.after", both("Dopo (min di lavoro)", "After (min of work)")),
    FieldLabel(
        "changes.metres",
        both("Metri", "Metres"),
        both("La visibilità nella nebbia, o lo spostamento.", "The visibility in fog, or how far the site moves."),
    ),
    FieldLabel("changes.minutes", both("Durata (min)", "Duration (min)")),
    FieldLabel(
        "slips.values",
        both("Valori errati", "Wrong values"),
        choices={
            "binario": both("Binario", "Track"),
            "chi": both("Chi", "Who"),
            "distanza": both("Distanza", "Distance"),
            "franco": both("Franco", "Margin"),
            "lato": both("Lato", "Side"),
            "liberazione": both("Liberazione", "Clearing time"),
            "preavviso": both("Preavviso", "Warning time"),
            "mansione": both("Mansione", "Duty"),
            "mezzo": both("Mezzo", "Means"),
            "oggetto": both("Oggetto", "Item"),
            "punto": both("Punto", "Point"),
            "tipo": both("Tipo", "Kind"),
        },
    ),
]
