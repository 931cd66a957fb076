format: 1
id: banalizzate/conferma-senso
title: {it: Conferma del senso di sinistra, en: Confirming left-hand running}
source: FNB II.4 (nota)
roles: dm
trigger: {event: voice, params: sender, when: "formula == 'senso' and left_track_to(sender)"}
let:
  line: left_track_to(sender)
steps:
  - id: non_ancora
    optional: yes
    when: not sends(line)
    text: {it: "Rispondi a {sender} che l’inversione non è completa", en: "Tell {sender} that the inversion is not complete"}
    why:
      it: Il ciclo è completo solo quando la freccia del nuovo senso è bianca e fissa.
      en: The cycle is complete only when the arrow for the new direction is steady white.
    source: FNB III.2
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: senso_no}}
  - id: completo
    text:
      it: Conferma a {sender} che il blocco è tornato a sinistra
      en: Confirm to {sender} that the block is back to the left
    why:
      it: Prima di riattivare, l’altra stazione deve sapere che anche da te la freccia è fissa.
      en: Before it reactivates, the other station needs to know that your arrow is steady too.
    source: FNB II.4 (nota)
    severity: minor
    illustrative: yes
    do: {deed: message, about: {to: =sender, formula: senso_si}, channel: voce}
    ready: sends(line)
rules:
  - id: conferma_vera
    deed: message
    when: formula == 'senso_si'
    require: sends(left_track_to(to))
    kind: wrong_value
    severity: major
    source: FNB III.2
    text:
      it: la freccia del senso di sinistra non era ancora fissa.
      en: the arrow for left-hand running was not steady yet.
    why:
      it: Sulla tua parola l’altra stazione toglie il fuori servizio, e a ciclo incompleto il blocco si inceppa.
      en: On your word the other station removes the fs, and with the cycle unfinished the block jams.
