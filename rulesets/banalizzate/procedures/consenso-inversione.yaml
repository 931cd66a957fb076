format: 1
id: banalizzate/consenso-inversione
title: {it: Consenso all’inversione del blocco, en: Consenting to an inversion of the block}
source: FNB III.2, IV.4
roles: dm
trigger: {each: line, of: requested_lines()}
let:
  there: neighbour(line)
  n: shield(line)
abort: not requested(line)
steps:
  - id: consenti
    text: {it: "Concedi il consenso: Bl {n} Cs INV", en: "Give the consent: Bl {n} Cs INV"}
    why:
      it: >-
        Da quel momento non puoi più inviare treni verso {there}. Se invece il TbBA lampeggia in rosso e la suoneria
        continua, un c.d.b. risulta occupato.
      en: >-
        From then on you cannot send trains towards {there}. If instead the TbBA flashes red and the bell keeps
        ringing, a circuit shows occupied.
    source: FNB III.2
    do: {deed: block.consent, about: {line: =line}}
    ready: not route_towards(line) and not train_needing(line) and should_be_clear(line)
    done: consent_without_effect(line)
    within: 300
  - include: giunto
    when: not shows_clear(line)
    ready: consent_without_effect(line) and should_be_clear(line)
  - id: soccorso
    when: not shows_clear(line)
    after: [consenti, ricevi_giunto]
    text: {it: "Usa il tasto di soccorso: Bl {n} Tb Pb INV", en: "Use the emergency key: Bl {n} Tb Pb INV"}
    why:
      it: "Il tasto esclude il controllo di libertà del binario: da qui in poi la sicurezza dipende dal tuo accertamento."
      en: "The key cuts out the check that the track is clear: from here on safety rests on what you have established."
    source: FNB IV.4
    do: {deed: block.tb, about: {line: =line}}
    ready: not route_towards(line)
