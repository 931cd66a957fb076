format: 1
id: bagagli/deposito
title: {it: Deposito di un collo, en: Storing a bag}
source: RB 1-2
roles: addetto
trigger: {event: bag.handed_in, params: bag}
let:
  shelf: shelf_for(bag)
steps:
  - id: etichetta
    text: {it: "Etichetta il collo {bag}: scaffale {shelf}", en: "Label bag {bag}: shelf {shelf}"}
    why:
      it: Un collo di oltre 20 kg va in basso, da dove non può cadere.
      en: A bag of over 20 kg goes low, where it cannot fall.
    source: RB 2
    do: {deed: bag.label, about: {bag: =bag}, values: {shelf: =shelf}}
    within: 60
