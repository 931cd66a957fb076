format: 1
ruleset: cantieri
order: 40
title: {it: Quando cambia la visibilità, en: When visibility changes}
source: IPC 13/5, 13/7
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Rilevi un collega che ha già predisposto e provato la protezione su avvistamento di una squadra tra $from e $to.
    Manda la squadra al lavoro e rimandala dopo ogni treno. È una mattina umida, e il caposquadra ha fretta: ciò che
    vale adesso può non valere tra dieci minuti.
  en: >-
    You relieve a colleague who has already set up and tested the lookout protection of a gang between $from and $to.
    Send the gang to work, and back again after each train. It is a damp morning and the foreman is in a hurry: what
    holds now may not hold in ten minutes.
objective:
  it: Porta a termine il lavoro, con la squadra sul binario solo finché la protezione è efficace.
  en: Get the work done, with the gang on the track only while the protection holds.
goals: [work_done, boards_removed]
start: "08:00"
end: "09:10"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36"}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10"}
    - {from: Fontanile, to: Borgo Pace, a: "6.86", b: "6.92"}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Rincalzatura a mano, en: Packing by hand}
  plant: hand
  minutes: 20
  clearing: 12
  regime: avvistamento
  prepared: [lookouts, boards]
line: {speed: 110, speed_a: 100}
trains:
  - {number: 2411, from: $from, to: $to, time: "08:04", repeat: {every: 11, times: 6}}
  - {number: 2612, from: $to, to: $from, time: "08:09", repeat: {every: 16, times: 4}}
branches:
  foschia:
    explanation:
      it: "La foschia lasciava ancora vedere i punti di avvistamento e le vedette: si poteva continuare."
      en: "The haze still let the sighting points and the lookouts be seen: work could go on."
    changes: [{kind: fog, after: 3, metres: 1400}]
  nebbia:
    explanation:
      it: "Con la nebbia la catena non arrivava più al punto di avvistamento: servivano altre vedette, più vicine."
      en: "In the fog the chain no longer reached the sighting point: more lookouts were needed, closer together."
    changes: [{kind: fog, after: 3, metres: 520}]
  vedetta-assente:
    explanation:
      it: Una vedetta ha lasciato il posto, e andava sostituita prima di riprendere.
      en: A lookout left the post, and had to be replaced before work resumed.
    changes: [{kind: lookout_lost, after: 3}]
  cantiere-mobile:
    explanation:
      it: Il cantiere è avanzato, e andavano individuati nuovi punti di avvistamento e nuovi posti per gli agenti.
      en: The site moved on, and new sighting points and new places for the agents were needed.
    changes: [{kind: advance, after: 3, metres: -450}]
