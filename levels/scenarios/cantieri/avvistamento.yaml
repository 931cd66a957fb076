format: 1
ruleset: cantieri
order: 10
title: {it: Protezione su avvistamento, en: Protection by lookouts}
source: IPC 13/1-5, 14/2-4
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
  vedetta:
    post: Bianchi
    title: {it: Vedetta, en: Lookout}
    briefing:
      it: >-
        Sei Bianchi, vedetta di un cantiere tra $from e $to. L’organizzatore ti assegnerà il posto e il punto di
        avvistamento. Quando la testa di un treno arriva a quel punto dai subito il segnale: hai pochi secondi. Se non
        vedi più l’agente che sta verso il cantiere, ferma i treni.
      en: >-
        You are Bianchi, lookout for a worksite between $from and $to. The organiser will give you your place and the
        sighting point. When a train’s head reaches that point, give the signal at once: you have a few seconds. If you
        can no longer see the agent on the site’s side, stop the trains.
    objective:
      it: Segnala in tempo ogni treno, finché il lavoro non è finito.
      en: Signal every train in time, until the work is finished.
briefing:
  it: >-
    Organizzi la protezione di una squadra tra $from e $to, in regime di avvistamento; le tabelle sono già esposte.
    Nella Scheda trovi la velocità della linea e i tempi misurati. Calcola la distanza di sicurezza, fissa un punto di
    avvistamento per lato (clic sul riferimento), posta avvisatore e vedette (trascinali: la barra verde è ciò che
    vedono), consegna i mezzi e gli ordini scritti, prova il segnale. Poi manda la squadra al lavoro, e rimandala dopo
    ogni treno.
  en: >-
    You organise the protection of a gang between $from and $to, by lookouts; the boards are already out. The Sheet
    gives the line’s speed and the measured times. Work out the safety distance, name a sighting point on each side
    (click the landmark), post the warner and lookouts (drag them: the green bar is what they see), issue the equipment
    and the written orders, test the warning. Then send the gang to work, and back again after each train.
objective:
  it: Porta a termine il lavoro con il binario libero in tempo a ogni treno, poi ritira le tabelle.
  en: Get the work done with the track clear in time for every train, then remove the boards.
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
  work: {it: Sostituzione di traverse, en: Changing sleepers}
  plant: hand
  minutes: 16
  regime: avvistamento
  prepared: boards
trains:
  - {number: 2411, from: $from, to: $to, time: "08:04", repeat: {every: 11, times: 6}}
  - {number: 2612, from: $to, to: $from, time: "08:09", repeat: {every: 16, times: 4}}
branches:
  attrezzi-manuali:
    explanation:
      it: Con 15 s di liberazione a 120 km/h servivano circa 1,5 km, e almeno una vedetta.
      en: With 15 s to clear at 120 km/h about 1.5 km were needed, and at least one lookout.
  linea-veloce:
    explanation:
      it: A 150 km/h, con macchine leggere e rumorose, servivano oltre 2 km, più vedette e la sirena.
      en: At 150 km/h, with light and noisy machines, over 2 km were needed, more lookouts and the siren.
    line: {speed: 150, speed_a: 140}
    site: {plant: light, noisy: yes, clearing: 18}
  fumo:
    explanation:
      it: Per qualche minuto il fumo ha nascosto la vedetta più avanzata, e la catena si è interrotta.
      en: For a few minutes smoke hid the outermost lookout, and the chain was broken.
    site: {clearing: 20}
    changes:
      - {kind: screen, after: 8, minutes: 4}
