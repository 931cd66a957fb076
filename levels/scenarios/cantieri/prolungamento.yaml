format: 1
ruleset: cantieri
order: 80
title: {it: Verso il termine dell’interruzione, en: Towards the end of the possession}
source: IPC 11/3-5
layout: fontanile
roles:
  titolare: {post: Titolare, title: {it: Titolare dell’interruzione, en: Holder of the possession}}
briefing:
  it: >-
    Sei il titolare di un’interruzione già in atto tra $from e $to, e la tua rincalzatrice è al lavoro. Nella Scheda e al
    Telefono trovi che cosa è stato confermato, e con chi hai preso accordi.
  en: >-
    You hold a possession that is already in force between $from and $to, and your tamper is at work. The Sheet and the
    Telephone show what has been confirmed, and with whom you have an agreement.
objective:
  it: Porta a termine il lavoro e restituisci un binario davvero libero, senza lasciare il DM all’oscuro.
  en: Get the work done and hand back a track that is really clear, without leaving the DM in the dark.
goals: [possession_used, track_returned, dispatches_done]
begin: "08:00"
start: "08:25"
end: "10:00"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36", n: "14", date: 12/03, user: Ferri}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10", n: "27", date: 05/10, user: Longo}
    - {from: Borgo Pace, to: Fontanile, a: "6.86", b: "6.92", n: "8", date: 21/06, user: Testa}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Rincalzatura, en: Tamping}
  plant: heavy
  minutes: 24
  organiser: Titolare
  regime: interruzione
  prepared: [lookouts, boards]
programme: {number: $n, date: $date, station: $from, after: 2411, from: "08:06", until: "09:05"}
trains:
  - {number: 2411, from: $from, to: $to, time: "08:06"}
  - {number: 2813, from: $from, to: $to, time: "09:07", repeat: {every: 35, times: 2}}
  - {number: 2612, from: $to, to: $from, time: "08:28"}
branches:
  anticipo:
    explanation:
      it: >-
        L’altra squadra aveva già dato il nulla osta, e il lavoro è finito in anticipo: andava detto al DM e, per
        iscritto, ai tuoi.
      en: >-
        The other gang had already given its nulla osta, and the work finished early: the DM had to be told, and your own
        people in writing.
    other_users: [{name: $user, minutes: 19, work: {it: verifica dei collegamenti di terra, en: checking earth bonds}}]
  seconda-squadra:
    explanation:
      it: La tua squadra aveva finito, ma l’altra era ancora sul binario. Prima del tuo nulla osta serviva il suo.
      en: Your gang had finished, but the other was still on the track. Its nulla osta was needed before yours.
    other_users: [{name: $user, minutes: 41, work: {it: verifica dei collegamenti di terra, en: checking earth bonds}}]
  avaria:
    explanation:
      it: La macchina in avaria teneva il binario oltre il termine. Il DM andava avvisato prima, con dispaccio.
      en: The failed machine kept the track beyond the end. The DM had to be told beforehand, by dispatch.
    other_users: [{name: $user, minutes: 19, work: {it: verifica dei collegamenti di terra, en: checking earth bonds}}]
    breakdown: {after: 23, minutes: 42}
  avaria-senza-telefono:
    explanation:
      it: La macchina era in avaria e l’avviso non poteva arrivare al DM. Il tratto andava protetto subito con i segnali.
      en: The machine had failed and notice could not reach the DM. The stretch had to be protected at once with signals.
    other_users: [{name: $user, minutes: 19, work: {it: verifica dei collegamenti di terra, en: checking earth bonds}}]
    breakdown: {after: 23, minutes: 42, phone_down: 36}
