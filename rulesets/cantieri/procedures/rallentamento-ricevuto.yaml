format: 1
id: cantieri/rallentamento-ricevuto
title: {it: Rallentamento notificato dalla linea, en: A slowdown notified from the line}
source: IPC 5/1
roles: dm
trigger: {event: dispatch.accepted, params: sender, when: "formula == 'ral_notifica'"}
steps:
  - id: rispondi
    optional: yes
    text: {it: "Di’ a {sender} che provvedi", en: "Tell {sender} that you are seeing to it"}
    why: {it: È una cortesia e non vale come conferma., en: It is a courtesy and does not count as the confirmation.}
    source: IPC 5/1
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: ral_capito}}
