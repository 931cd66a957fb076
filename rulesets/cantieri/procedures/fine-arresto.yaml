format: 1
id: cantieri/fine-arresto
title: {it: Collegamento ristabilito, en: Link restored}
source: IPC 13/5
roles: agente-protezione
trigger: {event: [link.restored, lookout.stop]}
abort: cut_off() or not showing_stop()
steps:
  - id: togli
    text: {it: Togli il segnale di arresto, en: Withdraw the stop signal}
    why:
      it: Con il collegamento in atto il tuo segnale raggiunge il cantiere, e non c’è motivo di fermare i treni.
      en: With the link in place your signal reaches the site, and there is no reason to stop trains.
    source: IPC 13/5
    severity: minor
    illustrative: yes
    do: {deed: lookout.withdraw}
    within: 120
