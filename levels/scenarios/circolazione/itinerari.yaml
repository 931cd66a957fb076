format: 1
ruleset: circolazione
order: 10
title: {it: Primi itinerari, en: First routes}
source: RCT 4/2-6, 5/2-4; Disp. 27/2005
layout: valdora
roles:
  dm: {post: Valdora, title: {it: Dirigente movimento, en: Station master}}
briefing:
  it: >-
    Sei il dirigente movimento (DM) di Valdora. I treni tengono la sinistra: da Sant’Elmo entrano dallo scudetto 1 ed
    escono dal 3; da Roccalta entrano dal 4 ed escono dal 2. Per ricevere un treno premi It, lo scudetto, il binario e
    INV (It 1 II INV); per farlo partire It, il binario, lo scudetto e INV (It II 3 INV). Deviatoi e segnali seguono da
    soli. Guarda sempre che il binario sia libero: se è rosso, è occupato. Nell’Orario trovi il binario previsto, che
    puoi cambiare. Ai treni sul binario di corsa apri subito anche la partenza, pure se fermano.
    Stamattina il 2419 deve dare la precedenza al 741.
  en: >-
    You are the station master (DM) at Valdora. Trains keep left: from Sant’Elmo they enter at shield 1 and leave at 3;
    from Roccalta they enter at 4 and leave at 2. To receive a train press It, the shield, the track and INV
    (It 1 II INV); to send it on, It, the track, the shield and INV (It II 3 INV). Points and signals follow by
    themselves. Always see that the track is clear: red means occupied. The Timetable gives the booked track, which you
    may change. For a train on the through track, clear the departure straight away too, even if it stops.
    This morning 741 is to overtake 2419.
objective:
  it: Ricevi e inoltra i tre treni senza fermarli ai segnali. Il 741 parte prima del 2419.
  en: Receive and send on the three trains without stopping them at signals. 741 leaves before 2419.
goals: [trains_run, timetable_order]
begin: "07:55"
start: "08:00"
end: "08:30"
vary: {minutes: 9, numbers: yes}
trains:
  - number: 2416
    from: Roccalta
    to: Marina
    time: "07:58"
    stops: [{at: Valdora}]
  - number: 2419
    from: Sant’Elmo
    to: Altavilla
    time: "08:03"
    stops: [{at: Valdora, track: I, until: "08:15"}]
  - {number: 741, from: Marina, to: Altavilla, time: "08:06", length: 200}
branches:
  precedenza:
    explanation:
      it: "Tutti i binari erano liberi: il 2419 poteva attendere sul binario I mentre il 741 transitava sul II."
      en: "Every track was clear: 2419 could wait on track I while 741 passed on II."
  binario-occupato:
    explanation:
      it: Sul binario I, previsto per il 2419, sostavano dei rotabili. La precedenza andava fatta sugli altri due.
      en: Vehicles stood on track I, where 2419 was booked. The overtaking had to use the other two.
    faults:
      - {kind: stabled, station: Valdora, track: I}
