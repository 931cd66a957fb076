format: 1
id: banalizzate/richiesta-inversione
title: {it: Richiesta di inversione del blocco, en: Requesting an inversion of the block}
source: FNB III.2-3, IV.4
roles: dm
trigger: {each: line, of: lines_to_request()}
let:
  there: neighbour(line)
  n: shield(line)
abort: not wants_block(line)
steps:
  - id: richiedi
    text: {it: "Chiedi l’inversione del blocco: Bl {n} Rc INV", en: "Request the inversion of the block: Bl {n} Rc INV"}
    why:
      it: >-
        A binario unico il blocco si orienta di volta in volta, e alla fine va riportato a sinistra. Chiede l’inversione
        la stazione che deve inviare i treni.
      en: >-
        On a single track the block is turned for each train, and back to the left at the end. The station that is to
        send trains makes the request.
    source: FNB III.1/2
    do: {deed: block.request, about: {line: =line}}
    ready: receives(line) and not train_coming(line)
    done: requesting(line)
    within: 300
  - id: consenso
    after: richiedi
    text: {it: "Attendi il consenso di {there}", en: "Wait for the consent of {there}"}
    why:
      it: Finché «Rc» lampeggia, il consenso non è arrivato o non ha avuto effetto.
      en: While “Rc” flashes, the consent has not come or has had no effect.
    source: FNB III.2
    done: has_consent(line)
  - id: soccorso
    after: consenso
    when: awaits_my_tb(line)
    text:
      it: "Conferma che la linea è sgombra anche da parte tua: Bl {n} Tb Pb INV"
      en: "Confirm that the line is clear on your side too: Bl {n} Tb Pb INV"
    why:
      it: "Il tasto esclude il controllo di libertà del binario: da qui in poi la sicurezza dipende dal tuo accertamento."
      en: "The key cuts out the check that the track is clear: from here on safety rests on what you have established."
    source: FNB IV.4
    do: {deed: block.tb, about: {line: =line}}
    ready: not is_jammed(line)
  - id: freccia
    after: [consenso, soccorso]
    text: {it: Attendi che la freccia di partenza sia fissa, en: Wait for the departure arrow to steady}
    why:
      it: Solo allora l’inversione è compiuta e l’apparato consente le partenze.
      en: Only then is the inversion complete, and the apparatus allows departures.
    source: FNB III.2
    done: sends(line)
