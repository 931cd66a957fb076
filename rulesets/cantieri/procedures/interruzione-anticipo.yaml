format: 1
id: cantieri/interruzione-anticipo
title: {it: Interruzione finita in anticipo, en: A possession ended early}
source: IPC 14/3
roles: organizzatore
trigger: {each: time, of: int_early_ends()}
abort: not int_early_ends()
steps:
  - id: avviso_anticipo
    text:
      it: Comunica per iscritto il termine anticipato ad agenti e caposquadra
      en: Give the crew and the foreman written notice of the early end
    why:
      it: Hanno firmato un altro termine, e credono il binario senza treni fino ad allora. L’anticipo va detto esplicitamente.
      en: They signed for another end, and take the track to be free of trains until then. The early end must be spelt out.
    source: IPC 14/3
    do: {deed: int.notice_early, fill: {chi: Tutti, ore: =clock(time)}}
    done: not int_early_ends()
    within: 420
