format: 1
id: cantieri/rbc-annullamento
title: {it: Fine dei lavori in una riduzione, en: End of the work within a reduction}
source: IPC 17/2
roles: operatore-rbc
trigger: {event: dispatch.accepted, when: "formula == 'av_fine'"}
steps:
  - id: annulla
    text: {it: Annulla l’abbattimento di velocità, en: Cancel the cut in speed}
    why: {it: Il cantiere ha confermato che i lavori sono terminati., en: The worksite has confirmed that the work is over.}
    source: IPC 17/2
    do: {deed: cut.cancel}
