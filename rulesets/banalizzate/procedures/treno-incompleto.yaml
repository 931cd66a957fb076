format: 1
id: banalizzate/treno-incompleto
title: {it: Treno giunto incompleto, en: A train that arrived incomplete}
source: FNB IV.4
roles: dm
trigger: {each: line, of: unreported_lines()}
let:
  there: neighbour(line)
  train: short_train(line)
steps:
  - id: avvisa
    text: {it: "Avvisa {there} che il {train} è giunto incompleto", en: "Tell {there} that {train} arrived incomplete"}
    why:
      it: "La tratta non è libera: il giunto non si può dare e l’inversione non si può fare."
      en: "The stretch is not clear: no giunto can be given and the block cannot be turned."
    source: FNB IV.4
    illustrative: yes
    do:
      - {deed: message, channel: voce, about: {to: =there, formula: incompleto}, values: {treno: =train}}
      - {deed: message, channel: dispaccio, about: {to: =there, formula: incompleto}, values: {treno: =train}}
    done: giunto_refused(line)
