format: 1
id: cantieri/interruzione-dispaccio-errato
title: {it: Dispaccio che non corrisponde, en: A dispatch that does not fit}
source: IPC 11/3
trigger: {event: dispatch.accepted, params: [dispatch, sender], when: int_stray(dispatch) or te_stray(dispatch)}
steps:
  - id: fai_controllare
    optional: yes
    text: {it: "Di’ a {sender} che il dispaccio non corrisponde", en: "Tell {sender} that the dispatch does not fit"}
    why:
      it: Un dispaccio per un altro binario, un’altra tratta o un altro programma non vale per questo.
      en: A dispatch for another track, stretch or programme does not count for this one.
    source: IPC 11/3
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: int_non_corrisponde}}
