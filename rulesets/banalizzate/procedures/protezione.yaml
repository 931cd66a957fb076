# The way back after a grant or a reactivation that came too soon. That mistake has its finding, so no step adds one.
format: 1
id: banalizzate/protezione
title: {it: Interruzione senza fuori servizio, en: A possession with no fs}
source: FNB II.3/3
roles: dm
trigger: {each: line, of: unprotected_lines()}
let:
  there: neighbour(line)
  n: shield(line)
until: not is_unprotected(line)
steps:
  - id: fuori_servizio
    optional: yes
    text: {it: "Metti subito il fuori servizio: Fs {n} INV", en: "Put the fs on at once: Fs {n} INV"}
    why:
      it: Il binario è concesso per lavori e non è stato restituito, ma nulla impedisce di inviarvi un treno.
      en: The track is under possession and has not been handed back, yet nothing stops a train being sent onto it.
    source: FNB II.3/3
    do: {deed: fs.set, about: {line: =line}}
    ready: sends(line) and not route_towards(line)
    done: fs_without_effect(line) and not shows_clear(line)
  - include: giunto
    optional: yes
    when: fs_without_effect(line) and not shows_clear(line)
  - id: soccorso
    optional: yes
    when: fs_without_effect(line) and not shows_clear(line)
    text: {it: "Usa il tasto di soccorso: Fs {n} Tb Pb INV", en: "Use the emergency key: Fs {n} Tb Pb INV"}
    why:
      it: "Il tasto esclude il controllo di libertà del binario: da qui in poi la sicurezza dipende dal tuo accertamento."
      en: "The key cuts out the check that the track is clear: from here on safety rests on what you have established."
    source: FNB II.1/3
    do: {deed: fs.tb, about: {line: =line}}
    ready: not route_towards(line)
