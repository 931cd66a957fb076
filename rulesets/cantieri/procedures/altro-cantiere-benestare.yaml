format: 1
id: cantieri/altro-cantiere-benestare
title: {it: Uscire da un abbattimento altrui, en: Leaving another site’s cut}
source: IPC 17/2
roles: altro-cantiere
trigger: {event: cut.leaving, params: organiser}
steps:
  - id: benestare
    text: {it: "Dai a {organiser} il benestare al ripristino", en: "Give {organiser} your consent to restoring the speed"}
    why:
      it: Senza il benestare scritto la velocità normale non può essere ripristinata.
      en: Without the written consent normal speed cannot be restored.
    source: IPC 17/2
    do: {deed: message, channel: dispaccio, about: {to: =organiser, formula: av_benestare}}
