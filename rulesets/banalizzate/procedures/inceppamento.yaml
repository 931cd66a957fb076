format: 1
id: banalizzate/inceppamento
title: {it: Blocco inceppato, en: Jammed block}
source: FNB II.4 (nota)
roles: dm
trigger: {each: line, of: lines_to_unjam()}
let:
  n: shield(line)
abort: out_of_service(line)
steps:
  - id: rimetti_fs
    text: {it: "Rimetti il fuori servizio: Fs {n} INV", en: "Put the fs back: Fs {n} INV"}
    why:
      it: Con il fuori servizio di nuovo in atto, per il tempo strettamente necessario, l’inversione può completarsi.
      en: With the fs back on, for no longer than is needed, the inversion can finish.
    source: FNB II.4 (nota)
    do: {deed: fs.set, about: {line: =line}}
    ready: shows_clear(line) and not route_towards(line)
    done: out_of_service(line)
