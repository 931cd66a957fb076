format: 1
ruleset: cantieri
order: 130
title: {it: Ostacolo sul binario, en: An obstacle on the track}
source: IPC 3/2-6, 2/22
layout: fontanile
roles:
  agente: {post: Ferri, title: {it: Agente della linea, en: Track agent}}
briefing:
  it: >-
    Sei Ferri, in visita alla linea tra Borgo Pace e Fontanile, e trovi un ostacolo che non puoi rimuovere. Hai con te
    bandiere rosse, torce e, dove è previsto, il dispositivo di corto circuito. La Scheda dice che cosa hai davanti e
    com’è attrezzata la linea; l’Orario, quali treni sono attesi. Camminare richiede tempo: per ciò che è urgente usa i
    pulsanti.
  en: >-
    You are Ferri, walking the line between Borgo Pace and Fontanile, and you find an obstacle that you cannot shift.
    You carry red flags, flares and, where it is issued, the shorting device. The Sheet says what is before you and how
    the line is equipped; the Timetable, which trains are due. Walking takes time: use the buttons for what is urgent.
objective:
  it: Nessun treno deve raggiungere l’ostacolo. Quando è rimosso, fai riprendere la circolazione e togli la protezione.
  en: No train may reach the obstacle. Once it is gone, have traffic resumed and lift the protection.
goals: obstacle_cleared
begin: "09:55"
start: "10:00"
end: "11:15"
vary:
  minutes: 25
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "14.38", b: "14.41", c: "9.28", d: "9.32", phone: "10.82"}
    - {from: Fontanile, to: Borgo Pace, a: "5.58", b: "5.62", c: "9.66", d: "9.69", phone: "8.16"}
    - {from: Borgo Pace, to: Fontanile, a: "14.52", b: "14.54", c: "10.44", d: "10.46", phone: "11.96"}
    - {from: Fontanile, to: Borgo Pace, a: "5.17", b: "5.20", c: "10.51", d: "10.56", phone: "9.01"}
obstacle:
  from: $from
  to: $to
  km: [$a, $b]
  what: {it: Una frana ingombra entrambi i binari., en: A landslip blocks both tracks.}
  cause: frana
  both_tracks: yes
  minutes: 12
branches:
  treni-in-stazione:
    explanation:
      it: Con il blocco automatico veniva prima il corto circuito; poi bastava l’allarme, perché nessun treno era partito.
      en: With automatic block the shorting device came first; then the alarm was enough, as no train had left.
    obstacle: {km: [$c, $d]}
    trains:
      - {number: 2411, from: $from, to: $to, time: "10:08"}
      - {number: 2612, from: $to, to: $from, time: "10:12"}
  treno-in-linea:
    explanation:
      it: Un treno era già partito da $from, e con il blocco conta-assi potevi fermarlo solo tu, con la torcia.
      en: A train had already left $from, and with axle-counter block only you could stop it, with the flare.
    line: {block: bca}
    trains:
      - {number: 2411, from: $from, to: $to, time: "09:59:45"}
      - {number: 2612, from: $to, to: $from, time: "10:16"}
  treno-al-segnale:
    explanation:
      it: >-
        Il corto circuito ha fermato al segnale di blocco il treno già partito, che però poteva ripartire a vista:
        l’arresto andava segnalato ugualmente. Sulla linea banalizzata andavano protetti i due lati.
      en: >-
        The shorting device stopped the train that had left at the block signal, but it could go on at sight: the stop
        had to be signalled all the same. On the reversible line both sides needed protecting.
    line: {working: reversible}
    obstacle:
      what: {it: Un albero è caduto su un binario., en: A tree has fallen across one track.}
      cause: albero
      both_tracks: no
    trains:
      - {number: 2411, from: $from, to: $to, time: "09:59:45"}
      - {number: 2612, from: $to, to: $from, time: "10:18"}
  senza-telefono:
    explanation:
      it: Senza telefono i due lati andavano protetti a piedi, prima quello di $from, da cui era atteso il primo treno.
      en: With no telephone both sides had to be protected on foot, first the $from side, where the first train was due.
    line: {block: bca}
    obstacle: {km: [$c, $d], telephone: $phone}
    trains:
      - {number: 2411, from: $from, to: $to, time: "10:14"}
      - {number: 2612, from: $to, to: $from, time: "10:40"}
