format: 1
id: cantieri/ritiro-tabelle
title: {it: Fine del cantiere, en: End of the worksite}
source: IPC 18/17
roles: organizzatore
trigger: {event: gang.finished}
steps:
  - id: ritira
    text: {it: Ritira le tabelle, en: Remove the boards}
    why:
      it: Vanno rimosse subito dopo i lavori, perché i treni non le trovino quando in linea non c’è più nessuno.
      en: They are removed straight after the work, so that trains do not find them when nobody is left on the line.
    source: IPC 18/17
    do: [{deed: site.remove_boards}, {deed: site.remove_board}]
    done: not boards_standing()
    within: 300
