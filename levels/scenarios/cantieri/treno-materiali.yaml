format: 1
ruleset: cantieri
order: 140
title: {it: Scorta di un treno materiali, en: Escorting a materials train}
source: IPC 2/14, Allegato 9
layout: valdora
roles:
  scorta: {post: Scorta, title: {it: Agente di scorta, en: Escort}}
briefing:
  it: >-
    Scorti un treno materiali carico di pietrisco, fermo a $from e diretto a $to su un binario già interrotto. Il
    programma è nella Scheda. Nella pagina Moduli scrivi l’M.40 M.L. una riga alla volta, e poi lo consegni: il
    macchinista farà ciò che vi trova scritto, e nient’altro.
  en: >-
    You escort a materials train loaded with ballast, standing at $from and bound for $to over a track already under
    possession. The plan is on the Sheet. On the Forms page you write the M.40 M.L. a line at a time, and then hand it
    over: the driver will do what is written there, and nothing else.
objective:
  it: Licenzia il treno in regola e portalo al ricovero.
  en: Dispatch the train by the rules, and bring it in.
goals: materials_train_in
begin: "12:58"
start: "13:00"
end: "14:10"
vary:
  minutes: 25
  numbers: yes
  places:
    - {from: Sant’Elmo, to: Valdora, tonnes: "240", braked: "60", speed: "60", entry: "30", gradient: "12"}
    - {from: Valdora, to: Sant’Elmo, tonnes: "315", braked: "52", speed: "50", entry: "20", gradient: "9"}
    - {from: Valdora, to: Roccalta, tonnes: "180", braked: "68", speed: "40", entry: "20", gradient: "14"}
    - {from: Roccalta, to: Valdora, tonnes: "275", braked: "56", speed: "50", entry: "30", gradient: "11"}
materials_train:
  train: 7901
  from: $from
  to: $to
  tonnes: $tonnes
  braked: $braked
  speed: $speed
  entry_speed: $entry
trains:
  - {number: 7901, from: $from, to: $to, time: "13:00", length: 150}
branches:
  freno-isolato:
    explanation:
      it: Il peso frenato non bastava. Il treno andava sistemato e verificato di nuovo prima di scrivere la riga b).
      en: The braked weight was not enough. The train had to be put right and checked again before line b) was written.
    materials_train: {defect: brake}
  squadra-in-linea:
    explanation:
      it: Un segnale di blocco proteggeva una squadra, e per il treno materiali valeva solo se indicato alla riga f).
      en: A block signal protected a gang, and to the materials train it meant something only if named on line f).
    materials_train: {signal: 1}
  binario-nuovo:
    explanation:
      it: Il binario non era in normale esercizio, quindi serviva la riga c); e una portella andava assicurata.
      en: The track was not in normal use, so line c) was due; and a door had to be secured.
    materials_train: {defect: load, gradient: $gradient}
