id: lanterna/sera
title: {it: Al tramonto, en: At dusk}
source: Faro 2
trigger: {event: dusk}
steps:
  - id: riempi
    text: {it: Riempi il serbatoio, en: Fill the tank}
    why: {it: A secco si spegne., en: It goes out when dry.}
    source: Faro 2/1
    severity: minor
    do: {deed: riempi}
  - id: accendi
    after: riempi
    text: {it: Accendi la lanterna, en: Light the lantern}
    why: {it: Le navi la cercano., en: Ships look for it.}
    source: Faro 2/2
    do: {deed: accendi}
    done: is_lit()
