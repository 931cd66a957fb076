format: 1
ruleset: cantieri
order: 90
title: {it: Lavori su una linea veloce, en: Work on a fast line}
source: IPC 17
layout: direttissima
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Organizzi la protezione di un piccolo lavoro tra $from e $to, e il tuo è il primo cantiere che oggi si inserisce in
    linea. Un collega ha già fissato i punti di avvistamento, postato gli agenti e provato il segnale. Leggi nella
    Scheda velocità e attrezzatura della linea, completa ciò che manca, poi manda al lavoro, e rimanda dopo ogni treno.
  en: >-
    You organise the protection of a small job between $from and $to, and yours is the first worksite to go onto the
    line today. A colleague has already named the sighting points, posted the agents and tested the warning. Read the
    line’s speed and equipment on the Sheet, complete what is missing, then send to work, and back after each train.
objective:
  it: Porta a termine il lavoro in sicurezza e riconsegna la linea alla sua velocità normale.
  en: Get the work done safely, and hand the line back at its normal speed.
goals: [work_done, speed_restored, track_returned]
start: "11:00"
end: "12:15"
vary:
  minutes: 25
  numbers: yes
  places:
    - {from: Campolungo, to: Torre Alta, a: "16.02", b: "16.06", c: "16.36", d: "15.80"}
    - {from: Torre Alta, to: Campolungo, a: "16.84", b: "16.88", c: "16.50", d: "17.18"}
    - {from: Campolungo, to: Torre Alta, a: "17.30", b: "17.33", c: "17.62", d: "16.98"}
    - {from: Torre Alta, to: Campolungo, a: "15.48", b: "15.52", c: "15.20", d: "15.84"}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Serraggio degli attacchi, en: Tightening fastenings}
  plant: hand
  clearing: 10
  minutes: 14
  regime: avvistamento
  prepared: lookouts
trains:
  - {number: 9411, from: $from, to: $to, time: "11:06", length: 330, repeat: {every: 9, times: 8}}
  - {number: 9512, from: $to, to: $from, time: "11:10", length: 330, repeat: {every: 18, times: 4}}
branches:
  da-soli:
    explanation:
      it: Il codice si abbatteva con la chiave, su entrambi i binari. Nessun altro si è inserito, e potevi ripristinare subito.
      en: The code was cut by key, on both tracks. Nobody else came in, so you could restore it at once.
  tre-squadre:
    explanation:
      it: Altre due squadre si sono inserite nel tuo abbattimento, e una ha dato il benestare scritto molto dopo quello a voce.
      en: Two more gangs came into your cut, and one gave its written consent long after its spoken one.
    other_gangs:
      - {name: Squadra Neri, km: $c, stays: 0}
      - {name: Squadra Villa, km: $d, stays: 13}
  etcs:
    explanation:
      it: Con l’ETCS L2 poteva lavorare su avvistamento solo un agente isolato, e i 160 km/h andavano chiesti all’operatore RBC.
      en: With ETCS L2 only a lone worker could use lookouts, and the 160 km/h had to be asked of the RBC operator.
    line: {speed: 300, block: radio}
    site:
      work: {it: Verifica di un collegamento di terra, en: Checking an earth bond}
      plant: lone
      warning: 5
      clearing: 2
      minutes: 10
    other_gangs:
      - {name: Agente Neri, km: $c, stays: 12}
