format: 1
id: circolazione/dispaccio-in-partenza
title: {it: Dispaccio in partenza, en: Outgoing dispatch}
source: IPC 4/6 a, 4/7
trigger: {event: dispatch.sent, params: [dispatch, to]}
let:
  number: number_heard(dispatch)
until: exchanged(dispatch)
steps:
  - id: ripetizione
    text: {it: "Ascolta la ripetizione di {to}", en: "Listen to {to} reading it back"}
    why:
      it: Un dispaccio non è trasmesso finché chi lo riceve non lo ha ripetuto per intero.
      en: A dispatch has not been transmitted until the receiver has read all of it back.
    source: IPC 4/6
    done: read_back_heard(dispatch)
  - id: sollecita
    optional: yes
    every: 120
    when: silent_for(dispatch, 120)
    text: {it: "Sollecita {to}", en: "Call {to} again"}
    why: {it: "Il dispaccio attende ancora la ripetizione.", en: "The dispatch is still waiting to be read back."}
    source: IPC 4/6
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =to, formula: sollecito}}
  - id: correggi
    when: my_turn(dispatch) and not read_back_right(dispatch)
    text: {it: "Di’ a {to} che la ripetizione è errata", en: "Tell {to} that the read-back is wrong"}
    why:
      it: "Confronta la ripetizione con il tuo protocollo, cifra per cifra: {to} agirà su ciò che ha scritto."
      en: "Check the read-back against your register, digit by digit: {to} will act on what they wrote down."
    source: IPC 4/6
    do: {deed: dispatch.correct, about: {dispatch: =dispatch}}
    done: not my_turn(dispatch)
    within: 300
  - id: chiedi_numero
    when: my_turn(dispatch) and read_back_right(dispatch) and not number
    text: {it: "Chiedi a {to} il numero di controllo", en: "Ask {to} for the control number"}
    why:
      it: Senza il numero che il dispaccio ha preso nell’altro protocollo manca la prova della trasmissione.
      en: Without the number that the dispatch took in the other register there is no proof that it was transmitted.
    source: IPC 4/6
    do: {deed: dispatch.ask_number, about: {dispatch: =dispatch}}
    done: not my_turn(dispatch)
    within: 300
  - id: conferma
    after: [ripetizione, correggi, chiedi_numero]
    text:
      it: Conferma la ripetizione a {to} e registra il numero di controllo
      en: Confirm the read-back to {to} and register the control number
    why:
      it: Il numero di controllo, riportato nel tuo protocollo, conferma che la trasmissione è avvenuta.
      en: The control number, entered in your register, confirms that the transmission took place.
    source: IPC 4/6
    do:
      deed: dispatch.confirm
      about: {dispatch: =dispatch}
      values: {number: =number}
    done: exchanged(dispatch)
    within: 300
rules:
  - id: ripetizione_esatta
    deed: dispatch.confirm
    when: is_registered(dispatch)
    require: read_back_right(dispatch)
    kind: wrong_value
    severity: critical
    source: IPC 4/6
    text:
      it: hai confermato una ripetizione diversa dal testo trasmesso. Andava corretta.
      en: you confirmed a read-back that differs from what you sent. It had to be corrected.
    why:
      it: "Il collazionamento è l’unica difesa da una cifra capita male: chi riceve agirà sul testo sbagliato."
      en: "The read-back is the only defence against a misheard digit: the receiver will act on the wrong text."
