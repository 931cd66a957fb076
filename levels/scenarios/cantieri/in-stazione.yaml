format: 1
ruleset: cantieri
order: 110
title: {it: Lavori a un deviatoio, en: Work on points}
source: IPC 14/8, 18/7-10
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Sei a Fontanile con una squadra che deve riparare un deviatoio: quale, di che tipo e che cosa c’è da fare è scritto
    nella Scheda. L’avvistamento dei treni sui binari attigui è già predisposto. Il DM è nel suo ufficio: gli puoi
    telefonare, o consegnare un M.40 dalla pagina Moduli. La stazione resta in esercizio.
  en: >-
    You are at Fontanile with a gang that has to repair a set of points: the Sheet says which, of what kind, and what
    is to be done. Lookouts for the adjacent tracks are already in place. The DM is in the office: you can telephone,
    or hand over an M.40 from the Forms page. The station stays open to traffic.
objective:
  it: Fai eseguire il lavoro in sicurezza e restituisci il deviatoio all’esercizio.
  en: Have the work done safely, and hand the points back to traffic.
goals: points_handed_back
start: "09:00"
end: "10:15"
vary:
  minutes: 25
  numbers: yes
  places:
    - {main: "3", loop: "4"}
    - {main: "6", loop: "5"}
points_work:
  station: Fontanile
  points: $main
  work: {it: Sostituzione di un cuscinetto e regolazione degli aghi, en: Changing a slide chair and adjusting the blades}
  minutes: 12
trains:
  - {number: 2612, from: Valico, to: Borgo Pace, time: "09:09", stops: [{at: Fontanile, track: III}], repeat: {every: 24, times: 3}}
  - {number: 2411, from: Borgo Pace, to: Valico, time: "09:03", repeat: {every: 30, times: 3}}
branches:
  da-manovrare:
    explanation:
      it: Il deviatoio era centralizzato, e serviva l’operaio IE. La manovra che la squadra chiedeva spettava al DM.
      en: The points were centralised, so the maintainer was needed. The throw that the gang wanted was the DM’s to make.
    points_work: {throw: yes}
  operaio-in-ritardo:
    explanation:
      it: Il deviatoio era centralizzato, e l’operaio IE è arrivato dopo il momento concesso. Andava atteso.
      en: The points were centralised, and the maintainer came after the moment allowed. You had to wait.
    points_work: {maintainer_takes: 23}
  a-mano:
    explanation:
      it: Per un deviatoio a mano non serviva l’operaio IE, ma l’avviso scritto e gli aghi fissati come stabilito dal DM.
      en: Hand points needed no maintainer, but the written notice, and the blades clamped as the DM laid down.
    points_work:
      points: $loop
      worked: by_hand
      position: rovescia
      work: {it: "Smontaggio dell’apparecchio di manovra, da riparare in officina", en: "Taking off the lever, for repair in the workshop"}
