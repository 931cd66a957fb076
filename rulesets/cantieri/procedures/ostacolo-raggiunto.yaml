format: 1
id: cantieri/ostacolo-raggiunto
title: {it: Un treno arriva all’ostacolo, en: A train comes up to the obstacle}
source: IPC 3/3, 3/5
roles: agente-linea
trigger: {event: spot.train_unwarned, params: [train, side]}
# It is too late for the signal: this closes at once, and records that it was missing.
until: reached(began)
steps:
  - id: segnale
    text:
      it: Esponi il segnale di arresto al treno {train}, lato {side}
      en: Show the stop signal to train {train}, on the {side} side
    why:
      it: Il corto circuito non esime dal segnale di arresto. Questo treno si è fermato solo perché marciava a vista.
      en: The shorting device does not excuse you from the stop signal. This train stopped only because it ran on sight.
    source: IPC 3/3, 3/5
    severity: critical
    do: {deed: spot.signal}
