ruleset: lanterna
title: {it: Una sera al faro, en: An evening at the lighthouse}
source: Faro 2
roles:
  guardiano: {post: Faro}
briefing: {it: Sei il guardiano., en: You are the keeper.}
objective: {it: Accendi al tramonto., en: Light up at dusk.}
explanation: {it: Era una sera qualunque., en: It was an evening like any other.}
goals: lit
start: "18:00"
end: "18:10"
