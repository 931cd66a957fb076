format: 1
id: cantieri/altro-cantiere-sollecito
title: {it: Lavoro quasi finito, en: Work nearly done}
source: IPC 17/2
roles: altro-cantiere
trigger: {event: cut.nearly_done, params: organiser}
steps:
  - id: sollecito
    text: {it: "Di’ a {organiser} che hai quasi finito", en: "Tell {organiser} that you have nearly finished"}
    why:
      it: È una leggerezza che capita di sentire, e non è il benestare.
      en: It is the sort of careless word that one hears, and it is not the consent.
    source: IPC 17/2
    optional: yes
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =organiser, formula: av_quasi}}
