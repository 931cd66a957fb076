format: 1
id: circolazione/dispaccio-in-arrivo
title: {it: Dispaccio in arrivo, en: Incoming dispatch}
source: IPC 4/6 b, 4/7
trigger: {event: [dispatch.received, dispatch.number_wanted], params: dispatch}
let:
  sender: party(dispatch)
  number: own_number(dispatch)
until: exchanged(dispatch)
steps:
  - id: collaziona
    text:
      it: Ripeti per intero il dispaccio di {sender} e chiudi con il tuo numero, {number}
      en: Read the whole dispatch back to {sender} and end with your number, {number}
    why:
      it: >-
        La ripetizione scopre gli errori di ascolto. Il numero progressivo e saltuario del tuo protocollo, detto per
        ultimo, è il numero di controllo: prova a chi trasmette che hai registrato il dispaccio.
      en: >-
        The read-back brings mishearings to light. Your register’s progressive and random number, given last, is the
        control number: it proves to the sender that you have registered the dispatch.
    source: IPC 4/6
    do:
      deed: dispatch.read_back
      about: {dispatch: =dispatch}
      values: {text: =registered_text(dispatch), number: =number}
    done: not my_turn(dispatch)
    within: 300
  - id: conferma
    after: collaziona
    text: {it: "Attendi la conferma di {sender}", en: "Wait for {sender} to confirm"}
    why:
      it: Solo chi ha trasmesso può dire se la ripetizione è esatta.
      en: Only the sender can say whether the read-back is right.
    source: IPC 4/6
    done: exchanged(dispatch)
