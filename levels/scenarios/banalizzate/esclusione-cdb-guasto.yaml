format: 1
ruleset: banalizzate
order: 20
title: {it: Esclusione con c.d.b. guasto, en: Exclusion with a failed track circuit}
source: FNB II.1/3, IV.1
layout: valdora
roles:
  dm: {post: Valdora, title: {it: Dirigente movimento, en: Station master}}
briefing:
  it: >-
    Prendi servizio a Valdora; i treni già passati sono nel registro. Un agente dei Lavori sta per chiedere
    l’interruzione del binario su cui invii i treni verso $there. Il collega smontante ti avverte che i circuiti di
    binario di quella tratta, negli ultimi giorni, hanno dato noie.
  en: >-
    You take over at Valdora; the trains that have already run are in the register. A track agent is about to ask for a
    possession of the track on which you send trains to $there. The colleague going off duty warns you that the track
    circuits on that stretch have been troublesome lately.
objective:
  it: Escludi il binario in sicurezza e concedi l’interruzione, senza trascurare i treni.
  en: Take the track out of service safely and grant the possession, without neglecting the trains.
goals: [possession_granted, trains_run, dispatches_done, key_sealed]
begin: "07:48"
start: "08:00"
end: "08:40"
vary:
  minutes: 9
  numbers: yes
  places:
    - {back: Sant’Elmo, there: Roccalta, beyond: Altavilla}
    - {back: Roccalta, there: Sant’Elmo, beyond: Marina}
possessions:
  - {from: Valdora, to: $there, at: "08:00:20", until: "10:00"}
trains:
  - {number: 2419, from: Valdora, to: $beyond, time: "07:52"}
  - {number: 2416, from: $there, to: $back, time: "07:51", stops: [{at: Valdora}]}
  - {number: 2418, from: $beyond, to: $back, time: "08:17", stops: [{at: Valdora}]}
faults:
  - {kind: circuit, from: Valdora, to: $there, section: 2, at: "07:55"}
branches:
  guasto:
    explanation:
      it: "Il 2419 era arrivato da tempo a $there: a tenere occupata la tratta era soltanto un c.d.b. guasto."
      en: "2419 had long since reached $there: only a failed circuit kept the stretch occupied."
  treno-in-linea:
    explanation:
      it: >-
        Un c.d.b. era guasto, ma il 2419 era davvero fermo in linea per un’avaria, e poi è ripartito verso un passaggio
        a livello. Sul quadro non c’era alcuna differenza.
      en: >-
        A circuit had failed, but 2419 really was standing on the line with a breakdown, and then set off again towards
        a level crossing. The panel looked no different.
    faults:
      - {kind: stall, train: 2419, from: Valdora, to: $there, section: 2, minutes: 18}
