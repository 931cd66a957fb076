format: 1
id: banalizzate/avviso-inceppamento
title: {it: Inversione rimasta a metà, en: An inversion left half done}
source: FNB II.4 (nota)
roles: dm
trigger: {each: line, of: jammed_lines()}
let:
  there: neighbour(line)
abort: not is_jammed(line)
until: not is_jammed(line)
steps:
  - id: avvisa
    optional: yes
    every: 180
    text: {it: "Avvisa {there} che l’inversione si è inceppata", en: "Tell {there} that the inversion has jammed"}
    why:
      it: Solo chi ha tolto il fuori servizio può rimetterlo, e dal suo quadro può non vedere nulla.
      en: Only the station that removed the fs can put it back, and its panel may show nothing wrong.
    source: FNB II.4 (nota)
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =there, formula: inceppato}}
