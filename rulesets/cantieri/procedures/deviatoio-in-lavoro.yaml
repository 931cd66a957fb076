format: 1
id: cantieri/deviatoio-in-lavoro
title: {it: Durante e dopo i lavori al deviatoio, en: During and after work on points}
source: IPC 18/7-8
roles: organizzatore-stazione
trigger: {event: job.start}
let:
  station: job_detail('station')
  points: job_detail('points')
until: job_handed_back()
steps:
  - id: chiedi_manovra
    when: job_wants_throw()
    text: {it: "Chiedi al DM di manovrare il deviatoio {points}", en: "Ask the DM to throw points {points}"}
    why:
      it: Anche durante i lavori un deviatoio si manovra solo con l’intervento del dirigente.
      en: Even during the work, points are thrown only through the station master.
    source: IPC 18/8
    do:
      - {deed: message, channel: voce, about: {to: =station, formula: staz_chiedi_manovra}, fill: {deviatoio: =points}}
      - {deed: message, about: {to: =station, formula: staz_chiedi_manovra}}
    every: 180
  - id: cessato
    when: job_finished()
    text: {it: Conferma al DM che l’impedimento è cessato, en: Confirm to the DM that the impediment has ceased}
    why:
      it: Le misure di sicurezza del DM restano ferme, e i treni aspettano, finché non lo confermi.
      en: The DM’s safety measures stand, and trains wait, until you confirm it.
    source: IPC 18/7
    do: {deed: job.ceased, fill: {deviatoio: =points}}
    done: job_handed_back()
    within: 300
