format: 1
id: cantieri/treno-materiali-dm
title: {it: Partenza di un treno materiali, en: A materials train’s departure}
source: IPC 2/14
roles: dm
trigger:
  event: [voice, dispatch.accepted]
  when: formula == 'ml_chiedi' and sender == ml_detail('escort')
let:
  escort: ml_detail('escort')
abort: ml_done('depart')
steps:
  - id: norme
    text: {it: Dai per iscritto alla scorta le norme per il rientro, en: Give the escort the rules for the return in writing}
    why: {it: È uno dei due soli compiti del dirigente., en: It is one of the station master’s only two duties.}
    source: IPC 2/14
    do: {deed: ml.give_rules, fill: {stazione: "=ml_detail('to')", velocita: "=ml_detail('entry')"}}
  - id: itinerario
    text: {it: Assicura l’itinerario di partenza, en: Secure the departure route}
    why: {it: I deviatoi della stazione restano affidati a te., en: The station’s points remain your charge.}
    source: IPC 2/14
    severity: critical
    do: {deed: ml.secure}
    ready: reached(began + 720)
    done: ml_done('secure')
  - id: benestare
    after: [norme, itinerario]
    text: {it: Dai il benestare alla scorta, en: Give the escort your consent}
    why: {it: Senza di esso la scorta non può licenziare il treno., en: Without it the escort cannot dispatch the train.}
    source: IPC 2/14
    do: {deed: message, channel: voce, about: {to: =escort, formula: ml_benestare}}
rules:
  - id: non_come_gli_altri
    deed: route.command
    when: ml_detail('escort') and not ml_done('depart')
    require: not ml_done('secure') and track != ml_detail('stands_on')
    severity: major
    source: IPC 2/14
    text:
      it: l’itinerario interessa il treno materiali o il percorso che gli hai assicurato.
      en: the route concerns the materials train, or the way that you secured for it.
    why:
      it: Lo licenzia la scorta, e il suo itinerario deve restare assicurato finché non è uscito.
      en: The escort dispatches it, and its route must stay secured until it has gone.
