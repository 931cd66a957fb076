format: 1
id: cantieri/rbc-riduzione
title: {it: Riduzione di velocità chiesta da un cantiere, en: A speed reduction asked for by a worksite}
source: IPC 17/2
roles: operatore-rbc
trigger: {event: dispatch.accepted, params: [sender, binario, dal, al], when: "formula == 'av_richiesta'"}
steps:
  - id: istituisci
    text: {it: "Istituisci la riduzione dal km {dal} al km {al}", en: "Impose the reduction from km {dal} to km {al}"}
    why: {it: Si istituisce come un rallentamento., en: It is imposed in the same way as a slowdown.}
    source: IPC 17/2
    severity: critical
    do: {deed: cut.impose, values: {binario: =binario, dal: =dal, al: =al}}
    ready: reached(began + 120)
  - id: conferma
    after: istituisci
    text: {it: "Conferma la riduzione a {sender}", en: "Confirm the reduction to {sender}"}
    why: {it: Il dispaccio parte solo a riduzione istituita., en: The dispatch goes only once the reduction is in force.}
    source: IPC 17/2
    do:
      deed: message
      channel: dispaccio
      about: {to: =sender, formula: av_conferma}
      values: {binario: =binario, dal: =dal, al: =al}
    ready: cut_holds_over(binario, dal, al)
