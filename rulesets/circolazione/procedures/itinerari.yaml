format: 1
id: circolazione/itinerari
title: {it: Uso degli itinerari, en: Use of routes}
source: RCT 5/3-4
roles: dm
trigger: {each: route, of: stray_routes()}
let:
  name: route_name(route)
abort: not is_stray(route)
steps:
  - id: annulla
    optional: yes
    text: {it: "Annulla l’itinerario {name}", en: "Cancel route {name}"}
    why:
      it: Nessun treno lo sta aspettando, e finché resta bloccato impedisce di predisporre gli altri.
      en: No train is waiting for it, and while it stays locked it keeps others from being set.
    source: RCT 5/3
    severity: minor
    illustrative: yes
    do: {deed: route.cancel, about: {route: =route}}
rules:
  - id: binario_libero
    deed: route.command
    when: movement == 'arrivo' and not is_locked(route)
    require: track_free(track)
    severity: major
    source: RCT 5/4
    text:
      it: l’itinerario porta al binario {track}, che è occupato. Andava scelto un binario libero.
      en: the route leads to track {track}, which is occupied. A clear track was due.
    why:
      it: Chi predispone un itinerario deve essere certo che nessun rotabile ostacoli il treno, senza contare sull’apparato.
      en: Whoever sets a route must be certain that no vehicle is in the train’s way, and not leave that to the apparatus.
  - id: per_un_treno
    deed: route.command
    when: route
    require: has_a_train(route)
    kind: needless
    severity: minor
    source: RCT 5/3
    text:
      it: nessun treno deve più percorrere la stazione in quel senso.
      en: no train is left to run through the station that way.
    why:
      it: Un itinerario si predispone per il movimento di un treno.
      en: A route is set for a train’s movement.
  - id: segnale_chiuso_davanti_al_treno
    deed: route.cancel
    require: not too_late_to_cancel(route)
    severity: critical
    source: RCT 5/3
    illustrative: yes
    text:
      it: segnale richiuso davanti a un treno in corsa, ormai troppo vicino per essere certi che si fermi.
      en: the signal was put back in front of a running train, by then too close to be sure of stopping.
    why:
      it: L’itinerario si decide per tempo. Per cambiarlo all’ultimo momento bisogna che il treno sia fermo.
      en: A route is settled in good time. To change it at the last moment, the train must be standing.
