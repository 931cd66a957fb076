format: 1
id: cantieri/rallentamento-conferma
title: {it: Conferma del rallentamento, en: Confirming the slowdown}
source: IPC 5/1
roles: dm
trigger: {event: spot.advising, params: agent}
steps:
  - id: conferma
    text: {it: "Conferma a {agent} che i treni saranno avvisati", en: "Confirm to {agent} that trains will be advised"}
    why:
      it: Senza la conferma scritta l’agente non può lasciare il punto.
      en: Without the written confirmation the agent cannot leave the spot.
    source: IPC 5/1
    do: {deed: message, channel: dispaccio, about: {to: =agent, formula: ral_conferma}}
