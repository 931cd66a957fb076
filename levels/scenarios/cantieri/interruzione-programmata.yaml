format: 1
ruleset: cantieri
order: 70
title: {it: Interruzione programmata, en: A programmed possession}
source: IPC 11/2-4, 14/3
layout: fontanile
roles:
  titolare: {post: Titolare, title: {it: Titolare dell’interruzione, en: Holder of the possession}}
  dm:
    post: $from
    title: {it: Dirigente Movimento, en: Station master (DM)}
    briefing:
      it: >-
        Sei il DM di $from, la stazione designata da un programma di interruzione verso $to. Nell’Orario trovi il
        programma e l’andamento dei treni. Rispondi alla richiesta del titolare, proteggi il binario (Sul posto) e
        intanto fai circolare i treni.
      en: >-
        You are the DM at $from, the station designated by a possession programme towards $to. The Timetable has the
        programme and how the trains are running. Answer the holder’s request, protect the track (On site) and keep the
        trains moving meanwhile.
    objective:
      it: Conferma l’interruzione nei termini giusti, proteggila e riattiva la circolazione.
      en: Confirm the possession on the right terms, protect it and restore traffic.
briefing:
  it: >-
    Sei l’agente autorizzato a un’interruzione programmata tra $from e $to, per una rincalzatrice. Il programma è nella
    Scheda; tabelle e avvistamento per il binario attiguo sono già predisposti. Il caposquadra ha fretta.
  en: >-
    You are the agent authorised for a programmed possession between $from and $to, for a tamper. The programme is on
    the Sheet; the boards, and the lookouts for the adjacent track, are in place. The foreman is in a hurry.
objective:
  it: Ottieni l’interruzione, fai eseguire il lavoro e restituisci il binario.
  en: Obtain the possession, get the work done and hand the track back.
goals: [possession_used, track_returned, trains_run, dispatches_done]
start: "08:00"
end: "10:00"
line:
  stations: [{name: Borgo Pace, km: 2.0, loops: dispari}, {name: Fontanile, km: 18.0, loops: pari}]
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36", n: "14", date: 12/03, loop: I}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10", n: "27", date: 05/10, loop: III}
    - {from: Borgo Pace, to: Fontanile, a: "6.86", b: "6.92", n: "8", date: 21/06, loop: I}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Rincalzatura, en: Tamping}
  plant: heavy
  minutes: 15
  organiser: Titolare
  regime: interruzione
  prepared: [lookouts, boards]
programme: {number: $n, date: $date, station: $from, ask_by: "08:12", after: 2411, from: "08:20", until: "09:30"}
trains:
  - {number: 51231, from: $from, to: $to, time: "08:04", goods: yes, speed: 100, stops: [{at: $from, track: $loop}]}
  - {number: 2411, from: $from, to: $to, time: "08:20"}
  - {number: 2813, from: $from, to: $to, time: "09:36"}
branches:
  in-orario:
    explanation:
      it: >-
        Il treno del programma era in orario, e l’interruzione cominciava dopo di lui. Il merci in ritardo andava
        istradato sul binario rimasto in esercizio.
      en: >-
        The programme’s train was on time, and the possession began after it. The late goods train had to take the track
        that was still in use.
    faults: [{kind: delay, train: 51231, minutes: 34}]
  in-ritardo:
    explanation:
      it: >-
        Il treno del programma era in ritardo, e alla sua ora è passato un merci. L’interruzione cominciava solo dopo il
        treno indicato nella conferma.
      en: >-
        The programme’s train was late, and a goods train came by at its time. The possession began only after the train
        named in the confirmation.
    faults: [{kind: delay, train: 51231, minutes: 19}, {kind: delay, train: 2411, minutes: 14}]
  linea-inizio-ritardato:
    explanation:
      it: >-
        Si fermava tutta la linea, e un treno viaggiatori in ritardo seguiva quello del programma: l’interruzione poteva
        cominciare solo dopo di lui. Il merci andava trattenuto.
      en: >-
        The whole line was to stop, and a late passenger train followed the programme’s: the possession could begin only
        after it. The goods train had to be held.
    programme: {whole_line: yes}
    trains: [{number: 741, from: $from, to: $to, time: "08:10"}]
    faults: [{kind: delay, train: 741, minutes: 22}, {kind: delay, train: 51231, minutes: 45}]
  linea-fine-anticipata:
    explanation:
      it: >-
        Si fermava tutta la linea, e un treno viaggiatori in ritardo era atteso poco prima del termine: la fine andava
        anticipata per farlo passare. Il merci andava trattenuto.
      en: >-
        The whole line was to stop, and a late passenger train was expected shortly before the end: the end had to be
        brought forward to let it through. The goods train had to be held.
    programme: {whole_line: yes}
    trains: [{number: 741, from: $from, to: $to, time: "08:10"}]
    faults: [{kind: delay, train: 741, minutes: 70}, {kind: delay, train: 51231, minutes: 45}]
