format: 1
id: cantieri/interruzione-arresto
title: {it: Protezione del binario interrotto, en: Protecting the track under possession}
source: IPC 2/21, 11/3
roles: dm
trigger: {each: line, of: int_tracks_to_protect()}
let:
  there: int_far_end(line)
  limit: int_barred_from() + 420
abort: not int_tracks_to_protect()
# The limit judges a signal left out. The procedure then opens again, because the signal is still due.
until: began < limit and reached(limit)
steps:
  - id: esponi
    when: began < limit
    text:
      it: Esponi il segnale di arresto sul binario interrotto, lato {there}
      en: Set out the stop signal on the track under possession, {there} side
    why:
      it: >-
        Sta oltre lo scambio estremo per tutta l’interruzione, e ferma un treno inviato per errore. Non occorre dove il
        binario interrotto è quello illegale. I sette minuti concessi qui sono una nostra scelta.
      en: >-
        It stands beyond the outermost points throughout the possession, and stops a train sent by mistake. It is not
        needed where that track is the illegal one. The seven minutes allowed here are our own choice.
    source: IPC 11/3
    severity: critical
    do: {deed: int.show_stop, about: {line: =line}, fill: {binario: =int_track_name(line), lato: =there}}
    done: not int_tracks_to_protect()
  - id: esponi_ancora
    optional: yes
    when: began >= limit
    text: {it: "Esponi il segnale di arresto che manca, lato {there}", en: "Set out the missing stop signal, {there} side"}
    why: {it: "Il binario interrotto è ancora senza protezione.", en: "The track under possession is still unprotected."}
    source: IPC 11/3
    do: {deed: int.show_stop, about: {line: =line}, fill: {binario: =int_track_name(line), lato: =there}}
    done: not int_tracks_to_protect()
