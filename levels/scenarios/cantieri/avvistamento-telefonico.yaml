format: 1
ruleset: cantieri
order: 50
title: {it: Avvistamento per telefono o con apparecchio, en: Sighting by telephone or by a device}
source: IPC 13/6, 13/8
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Tra $from e $to lavora una macchina che si deraglia sul posto, e la distanza di sicurezza è grande. Oggi è
    autorizzato l’avvistamento a distanza: leggi nella Scheda se i treni li annuncia un posto collegato per telefono o
    un apparecchio a pedale, e chiediti che cosa succede se tace. Le tabelle sono già esposte. Se esponi un segnale di
    arresto, sei tu a farlo togliere per ogni treno.
  en: >-
    A machine that is lifted off on the spot is at work between $from and $to, and the safety distance is long. Today
    sighting from afar is authorised: read on the Sheet whether trains are announced by a post linked by telephone or by
    a treadle device, and ask yourself what happens if it falls silent. The boards are already out. If you show a stop
    signal, it is for you to have it removed for each train.
objective:
  it: Predisponi la protezione, porta a termine il lavoro e ritira le tabelle.
  en: Set up the protection, get the work done and remove the boards.
goals: [work_done, boards_removed, track_returned]
start: "08:00"
end: "09:25"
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
  - {number: 2411, from: $from, to: $to, time: "08:04", repeat: {every: 11, times: 7}}
  - {number: 2612, from: $to, to: $from, time: "08:09", repeat: {every: 16, times: 5}}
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
  apparecchio-omologato:
    explanation:
      it: >-
        L’apparecchio aveva un dispositivo di sicurezza omologato: guastandosi ha dato da sé il segnale di liberazione,
        e il segnale di arresto non serviva.
      en: >-
        The warning device had an approved safety device: when it failed it gave the signal to clear by itself, and no
        stop signal was needed.
    line: {speed: 140, speed_a: 130}
    site: {plant: light, clearing: 28, regime: apparecchio, device: fail_safe}
    changes: [{kind: phone_down, after: 1}]
  apparecchio-semplice:
    explanation:
      it: >-
        L’apparecchio non aveva dispositivo di sicurezza, e una volta ha taciuto: servivano il segnale di arresto, la
        distanza misurata da questo e un franco di 30 s.
      en: >-
        The warning device had no safety device, and once it stayed silent: it took the stop signal, the distance
        measured from that, and a margin of 30 s.
    line: {speed: 140, speed_a: 130}
    site: {plant: light, clearing: 28, regime: apparecchio, device: plain}
    changes: [{kind: phone_down, after: 1}]
