format: 1
id: cantieri/interruzione-altro-utente
title: {it: Uso dell’interruzione di un altro, en: Using someone else’s possession}
source: IPC 11/3-4
roles: altro-utente
trigger: {event: int.wants_track, params: holder}
steps:
  - id: accordi
    text: {it: "Prendi accordi con {holder}", en: "Come to an agreement with {holder}"}
    why:
      it: L’interruzione di un altro servizio si usa solo dopo accordi diretti con il titolare.
      en: Another department’s possession is used only after direct agreement with its holder.
    source: IPC 11/3
    do: {deed: message, channel: voce, about: {to: =holder, formula: int_chiedo_uso}}
  - id: nulla_osta
    text: {it: "Dai a {holder} il tuo nulla osta", en: "Give {holder} your nulla osta"}
    why:
      it: Senza, il titolare non può restituire il binario.
      en: Without it the holder cannot hand the track back.
    source: IPC 11/4, 11/7
    do: {deed: message, channel: dispaccio, about: {to: =holder, formula: int_utente_libero}, fill: {firma: =int_signature()}}
    ready: int_i_have_finished()
