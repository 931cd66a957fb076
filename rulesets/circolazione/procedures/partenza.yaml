format: 1
id: circolazione/partenza
title: {it: Partenza di un treno, en: Sending a train on}
source: RCT 4/4, 5/3
roles: dm
trigger: {event: [train.announced, train.standing], params: train, when: runs_on(train)}
let:
  route: departure_route(train)
  name: route_name(route)
until: has_gone(train)
steps:
  - id: itinerario
    text:
      it: Disponi l’itinerario di partenza {name} per il treno {train}
      en: Set the departure route {name} for train {train}
    why:
      it: >-
        L’itinerario di partenza va dal binario di stazione alla piena linea, e va predisposto per tempo:
        quando è il turno del treno e la linea è disponibile.
      en: >-
        The departure route runs from the station track to the open line, and is set in good time:
        when it is the train’s turn and the line is available.
    source: RCT 5/3
    do:
      deed: route.command
      about: {movement: partenza, track: =track_of(train), way: =way_of(train)}
      fill: {route: =route, line: =line_of(route)}
    ready: about_to_leave(train) and can_set(route) and its_turn(train)
    done: departure_set(train)
    within: 120
    by: delayed_from(train)
