format: 1
id: cantieri/rimozione-arresto
title: {it: Rimozione del segnale di arresto, en: Removing the stop signal}
source: IPC 13/6, 13/8
roles: organizzatore
trigger: {each: agent, of: signals_to_remove()}
abort: not signal_to_remove(agent)
steps:
  - id: ordina
    text:
      it: Ordina a {agent}, con dispaccio, di togliere il segnale di arresto
      en: Order {agent}, by dispatch, to remove the stop signal
    why:
      it: >-
        A binario libero il segnale va tolto per tempo, e solo su comunicazione registrata del cantiere. Finché resta
        esposto il treno si ferma. Le parole e i 120 s concessi qui sono nostri.
      en: >-
        Once the track is clear the signal is removed in good time, and only on a registered message from the site.
        While it stands the train stops. The wording and the 120 s allowed here are ours.
    source: IPC 13/6
    do: {deed: message, channel: dispaccio, about: {to: =agent, formula: togliete_arresto}}
    done: not signal_to_remove(agent)
    within: 120
rules:
  - id: a_binario_libero
    deed: message
    when: orders_removal(to, text)
    require: not gang_on_track()
    kind: out_of_order
    severity: critical
    source: IPC 13/6
    text:
      it: ordine di togliere il segnale di arresto con la squadra ancora sul binario.
      en: the order to remove the stop signal was given with the gang still on the track.
    why:
      it: Il segnale si toglie solo dopo che il binario è stato liberato.
      en: The signal is removed only after the track has been cleared.
