format: 1
id: cantieri/allarme-risposta
title: {it: Risposta all’allarme, en: Answering the alarm}
source: IPC 3/2
roles: dm
trigger: {event: spot.suspended, params: [agent, train]}
steps:
  - id: nessuno
    at_once: yes
    when: not train
    text: {it: "Di’ a {agent} che nessun treno è in linea", en: "Tell {agent} that no train is on the line"}
    why:
      it: L’agente deve sapere se gli resta un treno da fermare.
      en: The agent must know whether a train is left for them to stop.
    source: IPC 3/2
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =agent, formula: ost_fermati}}
  - id: partito
    at_once: yes
    when: train
    text: {it: "Di’ a {agent} che il treno {train} è già partito", en: "Tell {agent} that train {train} has already left"}
    why:
      it: La stazione non può più fermarlo, e deve farlo l’agente.
      en: The station can no longer stop it, so the agent must.
    source: IPC 3/2
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =agent, formula: ost_partito}, values: {treno: =train}}
