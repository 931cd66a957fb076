format: 1
id: banalizzate/piombatura
title: {it: Ripiombatura e annotazione, en: Resealing and recording}
source: FNB IV.4
roles: dm
trigger: {event: seal.broken, params: [seal, line]}
let:
  train: inversion_train(seal)
steps:
  - id: ripiomba
    text: {it: Ripiomba subito il tasto Pb, en: Reseal the Pb key at once}
    why:
      it: Il piombo fa di ogni uso del tasto di soccorso un atto voluto, che lascia traccia.
      en: The seal makes each use of the emergency key a deliberate act that leaves a trace.
    source: FNB IV.4
    do: {deed: seal.reseal}
    done: new_seal(seal)
    within: 180
  - id: m7_inversione
    after: ripiomba
    when: train
    text: {it: Annota spiombamento e ripiombamento sul mod. M.7, en: Record the unsealing and resealing in the M.7}
    why:
      it: La formula riporta l’ora, il treno per cui si inverte, il binario e i numeri dei due piombi.
      en: The formula gives the time, the train for which the block is turned, the track and both seal numbers.
    source: FNB IV.4
    do:
      deed: m7.entry
      values:
        formula: m7_inversione
        treno: =train
        binario: =capitals(parity(line))
        tolto: =seal
        nuovo: =new_seal(seal)
        ore: =minutes_since(began)
  - id: m7_altro
    after: ripiomba
    when: not train
    text: {it: Annota spiombamento e ripiombamento sul mod. M.7, en: Record the unsealing and resealing in the M.7}
    why:
      it: >-
        FNB prescrive l’annotazione per i casi analoghi e tace su questo, per cui non dà una formula: le parole non
        sono valutate.
      en: >-
        FNB prescribes the entry for the like cases and is silent on this one, so it gives no formula: the wording is
        not graded.
    source: FNB IV.2, IV.4
    severity: minor
    illustrative: yes
    do:
      deed: m7.entry
      fill: {formula: m7_piombo, ore: =minutes_since(began), tolto: =seal, nuovo: =new_seal(seal)}
