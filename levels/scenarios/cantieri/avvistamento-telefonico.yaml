format: 1
ruleset: cantieri
order: 50
title: {it: Avvistamento per telefono, en: Sighting by telephone}
source: IPC 13/6, 13/8
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Tra $from e $to lavora una macchina che si deraglia sul posto, ma lentamente. Di norma servirebbe l’interruzione;
    oggi è autorizzato l’avvistamento da un posto collegato per telefono. La distanza è troppa per una catena di vedette,
    e un telefono può tacere senza avvertire. Le tabelle sono già esposte; i tempi misurati sono nella Scheda.
  en: >-
    A machine that is lifted off on the spot, but slowly, is at work between $from and $to. A possession would be the
    normal rule; today sighting from a post linked by telephone is authorised. The distance is too great for a chain of
    lookouts, and a telephone can go silent without warning. The boards are already out; the measured times are on the
    Sheet.
objective:
  it: Predisponi la protezione, porta a termine il lavoro e ritira le tabelle.
  en: Set up the protection, get the work done and remove the boards.
goals: [work_done, boards_removed]
start: "08:00"
end: "09:10"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.64", b: "9.70"}
    - {from: Fontanile, to: Borgo Pace, a: "9.24", b: "9.30"}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Molatura delle rotaie, en: Rail grinding}
  plant: slow
  minutes: 16
  clearing: 40
  telephones: yes
  regime: telefonico
  prepared: boards
line: {speed: 90, speed_a: 85}
trains:
  - {number: 2411, from: $from, to: $to, time: "08:04", repeat: {every: 11, times: 6}}
  - {number: 2612, from: $to, to: $from, time: "08:09", repeat: {every: 16, times: 4}}
branches:
  regolare:
    explanation:
      it: Il telefono ha sempre funzionato, e il segnale di arresto è stato tolto in tempo per ogni treno.
      en: The telephone worked throughout, and the stop signal was removed in time for each train.
  linea-caduta:
    explanation:
      it: "La macchina era più lenta da togliere, e una chiamata non è arrivata: quel treno poteva fermarlo solo il segnale."
      en: "The machine was slower to lift off, and one call never came through: only the signal could stop that train."
    site: {clearing: 65}
    changes: [{kind: phone_down, after: 1}]
