format: 1
id: cantieri/rallentamento-notifica
title: {it: Notifica del rallentamento, en: Notifying the slowdown}
source: IPC 5/1, 18/5
roles: agente-linea
trigger: {each: station, of: slowdown_stations(), when: not slowdown_notified(station)}
let:
  start: slowdown_whole_km('start')
  extent: slowdown_whole_km('extent')
steps:
  - id: notifica
    text:
      it: "Notifica a {station} il rallentamento: dal km {start} per {extent} km"
      en: "Notify {station} of the slowdown: from km {start} for {extent} km"
    why:
      it: >-
        Le due stazioni attigue, o la sola entro i cui segnali di protezione esso ricade, devono avere i dati per l’M.3
        in chilometri interi, e sapere se i segnali non sono posati.
      en: >-
        The two neighbouring stations, or only the one within whose home signals it lies, need the details for form M.3
        in whole kilometres, and to know if the signals are not out.
    source: IPC 5/1
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: ral_notifica}
      values: {segnali: NON POSATI}
      fill: {velocita: "=spot_detail('speed')", binario: "=spot_detail('track')", inizio: =start, estesa: =extent, senso: CRESCENTI}
    done: slowdown_notified(station)
rules:
  - id: copre_il_tratto
    deed: message
    when: formula == 'ral_notifica'
    require: slowdown_notice_covers(velocita, binario, inizio, estesa, senso)
    kind: wrong_value
    severity: critical
    source: IPC 5/1
    text:
      it: con questa velocità, questo binario e questi chilometri il difetto non è coperto.
      en: this speed, track and these kilometres do not cover the defect.
    why:
      it: Le stazioni prescrivono ai treni ciò che hai notificato, e nient’altro.
      en: The stations order trains to do what you notified, and nothing else.
  - id: chilometri_interi
    deed: message
    when: formula == 'ral_notifica'
    require: are_whole_km(inizio, estesa)
    kind: wrong_value
    severity: major
    source: IPC 5/1
    text:
      it: "inizio ed estensione vanno dati in chilometri interi: dal km {start} per {extent} km."
      en: "start and extent are given in whole kilometres: from km {start} for {extent} km."
    why:
      it: Così vanno riportati sul modulo M.3, senza frazioni.
      en: That is how they go onto form M.3, with no fractions.
