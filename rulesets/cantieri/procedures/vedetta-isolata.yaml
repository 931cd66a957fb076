format: 1
id: cantieri/vedetta-isolata
title: {it: Collegamento perduto, en: Link lost}
source: IPC 13/5
roles: agente-protezione
trigger: {event: link.lost}
abort: not cut_off() or showing_stop()
until: reached(began + 30)
steps:
  - id: arresta
    at_once: yes
    text: {it: Esponi subito il segnale di arresto, en: Show the stop signal at once}
    why:
      it: >-
        La vedetta avanzata che non vede più chi sta verso il cantiere non sa se il suo segnale arriva: deve fermare i
        treni senza indugio. I 30 s concessi qui sono una nostra scelta.
      en: >-
        A forward lookout who can no longer see the next person towards the site cannot know that a signal gets through:
        trains must be stopped without delay. The 30 s allowed here are our own choice.
    source: IPC 13/5
    severity: critical
    do: {deed: lookout.stop}
rules:
  - id: arresto_mantenuto
    deed: lookout.withdraw
    require: not cut_off()
    severity: critical
    source: IPC 13/5
    text:
      it: segnale di arresto tolto con il collegamento ancora interrotto.
      en: the stop signal was withdrawn with the link still lost.
    why:
      it: Finché non rivedi il cantiere non sai se il binario è libero.
      en: Until you see the site’s side again you do not know whether the track is clear.
