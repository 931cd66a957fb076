format: 1
id: cantieri/vedetta
title: {it: Avvistamento di un treno, en: Sighting a train}
source: IPC 13/4
roles: agente-protezione
trigger: {event: site.at_point, params: train}
abort: i_signalled(train)
until: reached(began + 5)
steps:
  - id: segnala
    at_once: yes
    text: {it: Dai subito il segnale di liberazione, en: Give the signal to clear at once}
    why:
      it: >-
        Il segnale parte quando la testa del treno è al punto di avvistamento: ogni secondo perso è tolto al franco.
        Anticipare non è mai un errore.
      en: >-
        The signal is given when the train’s head is at the sighting point: every second lost comes out of the margin.
        Being early is never a fault.
    source: IPC 13/4
    severity: critical
    do: {deed: lookout.signal}
