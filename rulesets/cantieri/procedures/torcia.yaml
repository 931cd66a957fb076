format: 1
id: cantieri/torcia
title: {it: Un treno arriva prima del segnale, en: A train comes before the signal is out}
source: IPC 3/3
roles: agente-linea
trigger: {event: spot.train_heard, params: [train, side], when: not far and not spot_left()}
let:
  target: stop_signal_km(side)
abort: side_signalled(side) or obstacle_removed()
until: train_upon_me(train)
steps:
  - id: accendi
    at_once: yes
    text: {it: Accendi subito la torcia a fiamma rossa, en: Light the red flare at once}
    why:
      it: >-
        Se non puoi arrivare in tempo alla distanza regolamentare, la torcia si accende appena vedi o senti il treno, di
        giorno come di notte. Si scorge da circa un chilometro (IPC 7/2).
      en: >-
        If you cannot reach the regulation distance in time, the flare is lit as soon as you see or hear the train, by
        day or night. It shows from about a kilometre (IPC 7/2).
    source: IPC 3/3
    severity: critical
    do: {deed: spot.flare}
    done: flare_burning()
  - id: incontro
    text: {it: "Vai incontro al treno, verso {side}", en: "Go to meet the train, towards {side}"}
    why:
      it: Ogni metro che fai agitando i segnali di arresto è un metro in più per frenare.
      en: Every metre that you cover, waving the stop signals, is one more in which to brake.
    source: IPC 3/3
    severity: critical
    do: {deed: spot.walk, fill: {km: =target}}
    done: bound_for_signal(side) or (gone_towards(side) and agent_walking())
