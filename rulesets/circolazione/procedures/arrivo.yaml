format: 1
id: circolazione/arrivo
title: {it: Ricevimento di un treno, en: Receiving a train}
source: RCT 5/2-4
roles: dm
trigger: {event: train.announced, params: train}
let:
  route: arrival_route(train)
  name: route_name(route)
until: has_entered(train)
steps:
  - id: itinerario
    text:
      it: Disponi l’itinerario di arrivo {name} per il treno {train}
      en: Set the arrival route {name} for train {train}
    why:
      it: >-
        L’itinerario, con la sua zona di uscita, va predisposto per tempo e verso un binario libero.
        Se quello d’orario non è disponibile, il DM ne sceglie un altro.
      en: >-
        The route, with its exit zone, is set in good time and to a clear track.
        If the booked one is not available, the DM picks another.
    source: RCT 5/3
    do:
      deed: route.command
      about: {movement: arrivo, line: =coming_by(train)}
      fill: {route: =route, track: =route_track(route)}
    ready: can_set(route)
    done: track_of(train)
    within: 100
    by: held_since(train)
