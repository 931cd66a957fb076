format: 1
ruleset: banalizzate
order: 10
title: {it: Circolazione a binario unico, en: Working a single track}
source: FNB II.3/3, II.4, III
layout: valdora
roles:
  dm-esclusione:
    post: Valdora
    title: {it: DM che esclude il binario, en: DM who takes the track out}
  dm-limitrofo:
    post: $there
    title: {it: DM della stazione limitrofa, en: DM at the adjacent station}
    briefing:
      it: >-
        Sei il DM di $there. Valdora sta per mettere fuori servizio, per lavori, il binario su cui ti invia i treni.
        Sull’altro si circolerà nei due sensi: chi deve inviare un treno chiede l’inversione del blocco, chi deve
        riceverlo la concede. Finiti i lavori si torna al doppio binario, e una parte tocca a te.
      en: >-
        You are the DM at $there. Valdora is about to take the track on which it sends you trains out of service, for
        works. The other will carry both directions: whoever is to send a train requests the inversion of the block,
        and whoever is to receive it consents. After the works the line returns to double track, and part of that falls
        to you.
briefing:
  it: >-
    Sei il DM di Valdora. Un agente dei Lavori ti chiederà l’interruzione del binario su cui invii i treni verso $there.
    Sull’altro si circolerà nei due sensi: chi deve inviare un treno chiede l’inversione del blocco, chi deve riceverlo
    la concede. Quando l’agente restituisce il binario, riporta la linea al doppio binario.
  en: >-
    You are the DM at Valdora. A track agent will ask for a possession of the track on which you send trains to $there.
    The other will carry both directions: whoever is to send a train requests the inversion of the block, and whoever
    is to receive it consents. When the agent hands the track back, return the line to double track.
objective:
  it: Fai circolare tutti i treni durante l’interruzione, poi ripristina l’esercizio su entrambi i binari.
  en: Keep every train running during the possession, then restore normal working on both tracks.
goals: [trains_run, double_track, dispatches_done, key_sealed]
start: "08:00"
end: "09:10"
vary:
  minutes: 9
  numbers: yes
  places:
    - {back: Sant’Elmo, there: Roccalta, beyond: Altavilla}
    - {back: Roccalta, there: Sant’Elmo, beyond: Marina}
possessions:
  - {from: Valdora, to: $there, at: "08:00:20", until: "08:33"}
trains:
  - {number: 2419, from: $back, to: $beyond, time: "08:04", stops: [{at: Valdora, until: "08:10"}]}
  - {number: 2416, from: $beyond, to: $back, time: "08:15", stops: [{at: $there, until: "08:18"}]}
  - {number: 2424, from: $beyond, to: $back, time: "08:39", stops: [{at: $there, until: "08:42"}]}
branches:
  ultimo-a-sinistra:
    explanation:
      it: "L’ultimo treno dell’interruzione ha circolato a sinistra: il blocco era già orientato per la riattivazione."
      en: "The last train of the possession ran on the left: the block was already set for the reactivation."
    trains:
      - {number: 2420, from: $beyond, to: $back, time: "08:23", stops: [{at: $there, until: "08:26"}]}
  ultimo-a-destra:
    explanation:
      it: "L’ultimo treno dell’interruzione ha circolato a destra: prima di riattivare, il blocco andava riportato a sinistra."
      en: "The last train of the possession ran on the right: before reactivating, the block had to go back to the left."
    trains:
      - {number: 2421, from: $back, to: $beyond, time: "08:20", stops: [{at: Valdora, until: "08:26"}]}
  ritorno-lento:
    explanation:
      it: >-
        Il blocco andava riportato a sinistra, e a $there il ciclo si è chiuso due minuti dopo che a Valdora:
        togliere il fuori servizio in quell’intervallo lo avrebbe inceppato.
      en: >-
        The block had to go back to the left, and at $there the cycle ended two minutes later than at Valdora:
        removing the fs in between would jam it.
    slow_return: 120
    trains:
      - {number: 2421, from: $back, to: $beyond, time: "08:20", stops: [{at: Valdora, until: "08:26"}]}
