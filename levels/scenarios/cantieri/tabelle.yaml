format: 1
ruleset: cantieri
order: 20
title: {it: Le tabelle del cantiere, en: The worksite’s boards}
source: IPC 18/16-17; DELB 1/36
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Un collega ha già predisposto e provato avvisatore e vedette per una squadra tra $from e $to. Mancano le tabelle: C
    e C barrata, oppure S, sul binario di lavoro, e F su quello attiguo. Distanze e lati dipendono dal senso da cui
    arrivano i treni e dalla linea, che trovi nella Scheda. Sinistra e destra sono quelle del macchinista cui la tabella
    si rivolge.
  en: >-
    A colleague has already posted and tested the warner and lookouts for a gang between $from and $to. The boards are
    missing: C and barred C, or S, on the work track, and F on the adjacent one. Distances and sides depend on the
    direction from which trains come and on the line, which is on the Sheet. Left and right are those of the driver to
    whom the board speaks.
objective:
  it: Esponi tutte le tabelle al loro posto, fai eseguire il lavoro e ritirale appena è finito.
  en: Set every board in its place, get the work done, and remove them as soon as it is over.
goals: [work_done, boards_removed]
# The boards are the whole lesson, so one misplaced board is enough to fail it.
pass_mark: 85
start: "08:00"
end: "09:00"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36", long: "9.38", near: "3.10", near_end: "3.16"}
    - {from: Fontanile, to: Borgo Pace, a: "6.86", b: "6.92", long: "6.95", near: "16.84", near_end: "16.90"}
site:
  from: $from
  to: $to
  km: [$a, $long]
  work: {it: Pulizia della massicciata, en: Cleaning the ballast}
  plant: hand
  minutes: 6
  regime: avvistamento
  prepared: lookouts
trains:
  - {number: 2411, from: $from, to: $to, time: "08:02", repeat: {every: 11, times: 5}}
  - {number: 2612, from: $to, to: $from, time: "08:04", repeat: {every: 16, times: 3}}
branches:
  linea-lenta:
    explanation:
      it: Fino a 100 km/h in rango A e 110 negli altri, anche la tabella per il senso illegale va a 1.000 m.
      en: Up to 100 km/h for rank A and 110 for the others, the board for the illegal direction goes at 1,000 m too.
    line: {speed: 110, speed_a: 100}
  linea-veloce:
    explanation:
      it: Il rango più veloce supera i 110 km/h, quindi la tabella per il senso illegale va a 1.200 m.
      en: The fastest rank exceeds 110 km/h, so the board for the illegal direction goes at 1,200 m.
    line: {speed: 115, speed_a: 100}
  gruppo-raccolto:
    explanation:
      it: Per un solo gruppo in un breve tratto si usano le tabelle S, senza tabella di fine cantiere.
      en: For a single group within a short length S boards are used, with no board to mark the end.
    site: {compact: yes, km: [$a, $b]}
  comunicazione:
    explanation:
      it: >-
        Su una linea banalizzata, con una comunicazione tra la tabella e il cantiere, la tabella va su entrambi i
        binari e porta la freccia (DELB 1/36).
      en: >-
        On a reversible line, with a crossover between the board and the site, the board goes on both tracks and
        carries the arrow (DELB 1/36).
    line: {working: reversible, speed: 100, speed_a: 90}
    site: {km: [$near, $near_end]}
