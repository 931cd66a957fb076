format: 1
ruleset: cantieri
order: 60
title: {it: Il binario attiguo, en: The adjacent track}
source: IPC 11/9, 13/9, 14/5-6
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Organizzi la protezione su avvistamento di una squadra tra $from e $to; le tabelle sono già esposte. Accanto a voi
    c’è un altro binario in esercizio. Leggi nella Scheda come è esercitata la linea, e chiediti da dove può arrivare un
    treno, su quale binario e a che velocità.
  en: >-
    You organise the lookout protection of a gang between $from and $to; the boards are already out. Beside you is
    another track in use. Read on the Sheet how the line is worked, and ask yourself where a train can come from, on
    which track and how fast.
objective:
  it: Porta a termine il lavoro senza che alcun treno, su nessuno dei due binari, sorprenda la squadra.
  en: Get the work done without any train, on either track, taking the gang by surprise.
goals: [work_done, boards_removed]
start: "08:00"
end: "09:15"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.14", b: "9.20", other: II}
    - {from: Fontanile, to: Borgo Pace, a: "9.54", b: "9.60", other: I}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Serraggio degli attacchi, en: Tightening fastenings}
  plant: hand
  minutes: 24
  clearing: 10
  crew: [Rossi, Bianchi, Greco, Marino, Conti, Gallo, Costa, Serra]
  regime: avvistamento
  prepared: boards
line: {speed: 100, speed_a: 90}
branches:
  senso-legale:
    explanation:
      it: I treni hanno tenuto sempre la sinistra; per quelli del binario attiguo bastava un tempo di 15 s.
      en: Trains kept left throughout; for those on the adjacent track a time of 15 s was enough.
    trains:
      - {number: 2411, from: $from, to: $to, time: "08:04", repeat: {every: 14, times: 5}}
      - {number: 2612, from: $to, to: $from, time: "08:03", repeat: {every: 9, times: 8}}
  senso-illegale:
    explanation:
      it: >-
        È cominciata la circolazione a binario unico sul binario di lavoro. Solo il primo treno in senso illegale va a
        vista: dopo di lui serviva l’intera distanza di sicurezza anche da quel lato.
      en: >-
        Single-line working began on the work track. Only the first wrong-way train runs on sight: after it the whole
        safety distance was needed on that side too.
    trains:
      - {number: 2411, from: $from, to: $to, time: "07:59"}
      - {number: 2612, from: $to, to: $from, time: "08:11", right_hand: yes}
      - {number: 2812, from: $to, to: $from, time: "08:27", right_hand: yes, repeat: {every: 9, times: 5}}
  marcia-parallela:
    explanation:
      it: >-
        Sulla linea è ammessa la marcia parallela: servivano agenti separati per i due binari, e dietro ogni treno ne
        arrivava un altro dalla stessa parte.
      en: >-
        The line allows parallel running: each track needed its own agents, and behind each train came another from the
        same side.
    line: {working: parallel}
    trains:
      - number: 2411
        from: $from
        to: $to
        time: "08:06"
        right_hand: yes
        stops: [{at: $from, track: $other}, {at: $to, track: $other}]
        repeat: {every: 12, times: 5}
      - {number: 741, from: $from, to: $to, time: "08:06:25", repeat: {every: 12, times: 5}}
