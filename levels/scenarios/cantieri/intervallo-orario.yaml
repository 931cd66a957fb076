format: 1
ruleset: cantieri
order: 75
title: {it: Tra un treno e l’altro, en: Between two trains}
source: IPC 11/6-8
layout: fontanile
roles:
  titolare: {post: Titolare, title: {it: Titolare dell’interruzione, en: Holder of the possession}}
briefing:
  it: >-
    Hai un lavoro tra $from e $to che vuole il binario senza treni. Guarda nella Scheda se l’orario prevede qualcosa per
    te: da questo dipendono la formula e il momento della richiesta. Tabelle e avvistamento per il binario attiguo sono
    già predisposti.
  en: >-
    You have work between $from and $to that needs the track free of trains. See on the Sheet whether the timetable
    provides anything for you: the formula, and when to ask, depend on it. The boards, and the lookouts for the adjacent
    track, are in place.
objective:
  it: Ottieni il binario, fai eseguire il lavoro e restituiscilo in tempo.
  en: Obtain the track, get the work done and hand it back in time.
goals: [possession_used, track_returned, dispatches_done]
start: "08:00"
end: "10:20"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36", n: "3"}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10", n: "6"}
    - {from: Fontanile, to: Borgo Pace, a: "6.86", b: "6.92", n: "12"}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Profilatura della massicciata, en: Ballast regulating}
  plant: heavy
  minutes: 20
  organiser: Titolare
  regime: interruzione
  prepared: [lookouts, boards]
trains:
  - {number: 2411, from: $from, to: $to, time: "08:06"}
  - {number: 2813, from: $from, to: $to, time: "10:00"}
  - {number: 2612, from: $to, to: $from, time: "08:30", repeat: {every: 55, times: 2}}
branches:
  intervallo:
    explanation:
      it: Un intervallo d’orario si chiede almeno un’ora prima, e si restituisce cinque minuti prima del termine.
      en: A timetable interval is asked for at least an hour ahead, and handed back five minutes before its end.
    trains: [{number: 741, from: $from, to: $to, time: "09:02"}]
    programme: {kind: interval, number: $n, station: $from, from: "09:10", until: "09:52"}
  intervallo-treno-in-ritardo:
    explanation:
      it: >-
        L’intervallo era confermato da un’ora, ma il treno che lo precede era in ritardo: prima di cominciare bisognava
        vederlo passare.
      en: >-
        The interval was confirmed from a time, but the train before it was late: it had to be seen to pass before
        starting.
    trains: [{number: 741, from: $from, to: $to, time: "09:02"}]
    programme: {kind: interval, number: $n, station: $from, from: "09:10", until: "09:56"}
    faults: [{kind: delay, train: 741, minutes: 7}]
  prevista-in-orario:
    explanation:
      it: >-
        Un’interruzione prevista in orario ha una formula sua. Il lavoro toglieva la continuità del binario, e voleva i
        segnali di arresto anche sul posto.
      en: >-
        A possession in the timetable has a formula of its own. The work broke the track, and called for stop signals on
        the spot too.
    site: {work: {it: Risanamento della massicciata, en: Ballast renewal}}
    track_broken: yes
    trains: [{number: 741, from: $from, to: $to, time: "09:02"}]
    programme: {kind: timetabled, number: $n, station: $from, after: 741, from: "09:10", until: "09:55"}
  necessita-tecniche:
    explanation:
      it: >-
        L’orario non prevedeva nulla: l’interruzione andava chiesta per necessità tecniche, con congruo anticipo ma senza
        il termine di un’ora, e valevano le ore della conferma.
      en: >-
        The timetable provided nothing: the possession had to be asked for technical needs, in reasonable time but with
        no one-hour rule, and the hours of the confirmation counted.
    site:
      work: {it: Riparazione di un segnale di blocco con scala a carrello, en: Repairing a block signal from a ladder trolley}
      plant: slow
      clearing: 90
      minutes: 15
