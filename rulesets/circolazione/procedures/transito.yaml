format: 1
id: circolazione/transito
title: {it: Segnali per il transito, en: Signals for passing through}
source: Disp. 27/2005 art. 1
roles: dm
trigger: {event: train.announced, params: train, when: runs_on(train)}
let:
  route: departure_route(train)
  name: route_name(route)
until: has_gone(train)
steps:
  # Optional only so that a train never sent on counts once, under circolazione/partenza. Being late still counts here.
  - id: via_libera
    optional: yes
    text:
      it: Disponi subito anche l’itinerario di partenza {name} per il treno {train}
      en: Set the departure route {name} for train {train} straight away too
    why:
      it: >-
        Con il blocco elettrico i segnali dei binari di corsa si dispongono a via libera per il transito anche per i
        treni che fermano: la fermata la osserva il macchinista.
      en: >-
        With electric block, the through tracks’ signals are cleared for passing even for trains that stop:
        the driver makes the stop regardless.
    source: Disp. 27/2005 art. 1
    severity: minor
    when: on_through_track(train)
    do:
      deed: route.command
      about: {movement: partenza, track: =track_of(train), way: =way_of(train)}
      fill: {route: =route, line: =line_of(route)}
    ready: can_set(route) and its_turn(train)
    done: departure_set(train)
    within: 100
    by: stopped_since(train)
