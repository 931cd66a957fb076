format: 1
ruleset: bagagli
title: {it: Un mattino al deposito, en: A morning at left luggage}
source: RB 1-2
roles:
  addetto: {post: Deposito}
briefing:
  it: Etichetta ogni collo entro un minuto. Oltre i 20 kg va sullo scaffale basso, altrimenti su quello alto.
  en: Label each bag within a minute. Over 20 kg it goes on the low shelf (BASSO), otherwise on the high one (ALTO).
objective: {it: Deposita tutti i colli., en: Store every bag.}
goals: all_stored
start: "08:00"
end: "08:10"
bags: ["08:01", "08:04"]
