format: 1
id: cantieri/interruzione-ripresa
title: {it: Ripresa della circolazione, en: Resuming traffic}
source: IPC 11/4
roles: dm
trigger: {each: line, of: int_idle_stops()}
let:
  there: int_far_end(line)
abort: not int_stop_idle(line)
steps:
  - id: rimuovi
    text: {it: "Rimuovi il segnale di arresto lato {there}", en: "Remove the stop signal on the {there} side"}
    why:
      it: Il binario è in esercizio prima che l’interruzione cominci, e di nuovo dall’ora del nulla osta.
      en: The track is in use before the possession begins, and again from the time of the nulla osta.
    source: IPC 11/4
    severity: minor
    do: {deed: int.remove_stop, about: {line: =line}, fill: {binario: =int_track_name(line), lato: =there}}
    done: not int_stop_idle(line)
