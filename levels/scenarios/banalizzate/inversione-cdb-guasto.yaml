format: 1
ruleset: banalizzate
order: 30
title: {it: Inversione con c.d.b. guasto, en: Inversion with a failed track circuit}
source: FNB IV.1, IV.4
layout: valdora
roles:
  dm-consenso:
    post: Valdora
    title: {it: DM che concede il consenso, en: DM who consents}
  dm-richiesta:
    post: $there
    title: {it: DM che chiede l’inversione, en: DM who requests}
    briefing:
      it: >-
        Prendi servizio a $there; i treni già passati sono nel registro. Il binario su cui invii i treni verso Valdora è
        fuori servizio per lavori, e sull’altro si circola nei due sensi. Hai due treni da inviare a Valdora, il 2419 e
        il 2421, e due soli binari di stazione. Negli ultimi giorni i circuiti di binario della tratta hanno dato noie.
        Ciò che si fa di persona (guardare la coda di un treno, ripiombare) è nella pagina Sul posto.
      en: >-
        You take over at $there; the trains that have already run are in the register. The track on which you send
        trains to Valdora is out of service for works, and the other carries both directions. You have two trains to
        send to Valdora, 2419 and 2421, and only two station tracks. The track circuits on the stretch have been
        troublesome lately. What is done in person (looking at a train’s tail, resealing) is on the On site page.
briefing:
  it: >-
    Prendi servizio a Valdora; i treni già passati sono nel registro. Il binario su cui arrivano i treni da $there è
    fuori servizio per lavori, e sull’altro si circola nei due sensi. $there ha due treni da inviarti, il 2419 e il 2421.
    Negli ultimi giorni i circuiti di binario della tratta hanno dato noie. Ciò che si fa di persona (guardare la coda
    di un treno, ripiombare) è nella pagina Sul posto.
  en: >-
    You take over at Valdora; the trains that have already run are in the register. The track on which trains come from
    $there is out of service for works, and the other carries both directions. $there has two trains to send you, 2419
    and 2421. The track circuits on the stretch have been troublesome lately. What is done in person (looking at a
    train’s tail, resealing) is on the On site page.
objective:
  it: Fai circolare i due treni, ma solo se e quando è accertato che la tratta è libera.
  en: Get the two trains through, but only if and when the stretch is known to be clear.
goals: [trains_run, dispatches_done, key_sealed]
begin: "07:48"
start: "08:05"
end: "09:10"
vary:
  minutes: 9
  numbers: yes
  places:
    - {back: Sant’Elmo, there: Roccalta, beyond: Altavilla}
    - {back: Roccalta, there: Sant’Elmo, beyond: Marina}
possessions:
  - {from: $there, to: Valdora, at: "07:48", until: "11:00"}
trains:
  - {number: 2416, from: Valdora, to: $beyond, time: "07:58", stops: [{at: $there}]}
  - {number: 2419, from: $beyond, to: $back, time: "08:05", stops: [{at: $there, until: "08:09"}]}
  - {number: 2421, from: $beyond, to: $back, time: "08:13", stops: [{at: $there, until: "08:16"}]}
branches:
  guasto:
    explanation:
      it: "Il 2416 era giunto completo a $there: a tenere occupata la tratta era soltanto un c.d.b. guasto."
      en: "2416 had reached $there complete: only a failed circuit kept the stretch occupied."
    faults:
      - {kind: circuit, from: Valdora, to: $there, section: 2, at: "08:01"}
  treno-in-linea:
    explanation:
      it: >-
        Un c.d.b. era guasto, ma il 2416 era davvero fermo in linea per un’avaria. Sul quadro non c’era alcuna
        differenza.
      en: >-
        A circuit had failed, but 2416 really was standing on the line with a breakdown. The panel looked no different.
    faults:
      - {kind: circuit, from: Valdora, to: $there, section: 2, at: "08:01"}
      - {kind: stall, train: 2416, from: Valdora, to: $there, section: 2, minutes: 16}
  coda-perduta:
    explanation:
      it: >-
        Nessun c.d.b. era guasto: il 2416 aveva lasciato in linea gli ultimi veicoli. Il giunto non si poteva dare, e i
        due treni dovevano restare fermi. Il recupero dei veicoli non fa parte di questo esercizio.
      en: >-
        No circuit had failed: 2416 had left its last vehicles on the line. No giunto could be given, and both trains
        had to stay put. Recovering the vehicles is not part of this exercise.
    goals: [line_held, dispatches_done, key_sealed]
    faults:
      - {kind: divide, train: 2416, from: Valdora, to: $there, section: 2}
