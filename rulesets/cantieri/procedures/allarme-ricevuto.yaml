format: 1
id: cantieri/allarme-ricevuto
title: {it: Allarme dalla linea, en: An alarm from the line}
source: IPC 4/9
roles: dm
trigger: {event: spot.alarm}
steps:
  - id: sospendi
    at_once: yes
    text: {it: Sospendi le partenze, en: Stop departures}
    why:
      it: Il dirigente che riceve l’allarme non fa più partire treni finché non sa che cosa è accaduto.
      en: A station master who receives the alarm lets no train leave until they know what has happened.
    source: IPC 4/9
    severity: critical
    do: {deed: spot.suspend}
