format: 1
id: cantieri/interruzione-prolungamento
title: {it: Il binario non si può restituire in tempo, en: The track cannot be handed back in time}
source: IPC 11/4
roles: organizzatore
trigger: {each: end, of: int_overruns()}
let:
  station: int_station()
  notice: int_overrun_notice()
  side: int_unprotected_side('A DISTANZA')
  in_time: began < end
abort: end != int_end() or not int_overruns()
# The end judges what is missing. The procedure then opens again, for as long as the track stays occupied.
until: in_time and reached(end)
steps:
  - id: avviso
    when: in_time and side
    text: {it: "Avvisa {station} del prolungamento, con dispaccio", en: "Give {station} notice of the overrun by dispatch"}
    why:
      it: >-
        Prima del termine il DM deve sapere, per iscritto, che il binario resta occupato e per quanto ancora. Da quel
        momento l’interruzione è accidentale.
      en: >-
        Before the end the DM must know, in writing, that the track stays occupied and for how much longer. From then
        on the interruption is an accidental one.
    source: IPC 11/4
    severity: critical
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: int_prolungamento, binario: =int_track()}
      fill: {da: =int_ends(True), a: =int_ends(False), minuti: =int_overrun_minutes(), firma: =int_signature()}
    done: int_overrun_sent() or int_unanswered()
  - id: avviso_a_tratto_protetto
    when: in_time and not side
    text: {it: "Avvisa {station} del prolungamento, con dispaccio", en: "Give {station} notice of the overrun by dispatch"}
    why:
      it: La protezione sostituisce l’avviso solo quando non è possibile darlo.
      en: Protection takes the place of the notice only when that cannot be given.
    source: IPC 11/4
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: int_prolungamento, binario: =int_track()}
      fill: {da: =int_ends(True), a: =int_ends(False), minuti: =int_overrun_minutes(), firma: =int_signature()}
    done: int_overrun_sent() or int_unanswered()
  - id: avviso_collazionato
    when: in_time and side and int_overrun_sent() and my_turn(notice) and read_back_right(notice) and number_heard(notice)
    text: {it: "Conferma a {station} la ripetizione dell’avviso", en: "Confirm {station}’s read-back of the notice"}
    why:
      it: L’avviso è dato solo quando il dispaccio è collazionato.
      en: Notice has been given only once the dispatch has been read back and confirmed.
    source: IPC 4/6, 11/4
    severity: critical
    do: {deed: dispatch.confirm, about: {dispatch: =notice}, values: {number: =number_heard(notice)}}
    done: exchanged(notice)
  - id: proteggi
    when: in_time and int_unanswered()
    at_once: yes
    text: {it: Proteggi subito il tratto a distanza da entrambi i lati, en: Protect the stretch at once at a distance on both sides}
    detail: "{side}"
    why:
      it: Se l’avviso non può arrivare al DM, il tratto ingombro si protegge con i segnali di arresto.
      en: If the notice cannot reach the DM, the obstructed stretch is protected with stop signals.
    source: IPC 11/4
    severity: critical
    do: {deed: int.protect, about: {dove: A DISTANZA}, fill: {lato: =side}}
    done: not side
    within: 240
  - id: avviso_tardivo
    optional: yes
    when: not in_time
    text: {it: "Avvisa {station} del prolungamento, con dispaccio", en: "Give {station} notice of the overrun by dispatch"}
    why: {it: "Il termine è passato, e il DM non sa ancora nulla.", en: "The end has gone by, and the DM still knows nothing."}
    source: IPC 11/4
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: int_prolungamento, binario: =int_track()}
      fill: {da: =int_ends(True), a: =int_ends(False), minuti: =int_overrun_minutes(), firma: =int_signature()}
    done: int_overrun_sent() or int_unanswered()
  - id: proteggi_oltre_il_termine
    optional: yes
    when: not in_time and int_unanswered()
    text: {it: Proteggi subito il tratto a distanza da entrambi i lati, en: Protect the stretch at once at a distance on both sides}
    detail: "{side}"
    why: {it: "Il termine è passato, e il DM non è raggiungibile.", en: "The end has gone by, and the DM cannot be reached."}
    source: IPC 11/4
    do: {deed: int.protect, about: {dove: A DISTANZA}, fill: {lato: =side}}
    done: not side
