format: 1
id: banalizzate/riattivazione
title: {it: Riattivazione di un binario, en: Putting a track back in service}
source: FNB II.3/3, II.4, III.3
roles: dm
trigger: {each: line, of: lines_to_reopen()}
let:
  there: neighbour(line)
  track: parity(line)
  n: shield(line)
  other: other_track(line)
abort: not to_reopen(line)
steps:
  - id: informa
    when: out_of_service(line) and handed_back_at(line)
    text: {it: "Informa {there} con dispaccio della fine dell’interruzione", en: "Tell {there} by dispatch that the possession is over"}
    why:
      it: La stazione attigua va informata con dispaccio prima della riattivazione. FNB non ne fissa le parole.
      en: The adjacent station is told by dispatch before the reactivation. FNB does not fix the wording.
    source: FNB II.3/3
    do:
      - deed: message
        channel: dispaccio
        about: {to: =there, formula: ripresa}
        values: {binario: =capitals(track)}
        fill: {da: "=ends(line, False)", a: "=ends(line, True)"}
      - {deed: message, channel: dispaccio, about: {to: =there, formula: libero}}
    done: notified(there, 'ripresa', track, handed_back_at(line))
  - id: chiedi_ritorno
    optional: yes
    every: 180
    when: out_of_service(line) and sends(other) and not requested(other)
    ready: reached(began + 90)
    text: {it: "Chiedi a {there} di riportare il blocco a sinistra", en: "Ask {there} to turn the block back to the left"}
    why:
      it: L’inversione la chiede sempre la stazione che deve inviare i treni; tu potrai solo concederla.
      en: An inversion is always requested by the station that is to send trains; you can only consent.
    source: FNB III.3/1
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =there, formula: ripristina}}
  - id: senso_sinistro
    when: out_of_service(line)
    text:
      it: Attendi che sul binario attiguo il blocco torni a sinistra
      en: Wait for the block on the adjacent track to return to the left
    why:
      it: Con il senso di destra in atto l’apparato rifiuta la riattivazione.
      en: While it is set for right-hand running the apparatus refuses the reactivation.
    source: FNB II.4
    done: receives(other)
  - id: domanda
    optional: yes
    every: 180
    when: out_of_service(line) and receives(other) and not left_proved(other)
    text:
      it: Chiedi a {there} se da loro l’inversione è completa
      en: Ask {there} whether the inversion is complete at their end
    why:
      it: La tua freccia si fissa prima di quella di chi ha chiesto l’inversione, quindi il tuo quadro non basta.
      en: Your arrow steadies before the requesting station’s does, so your own panel is not enough.
    source: FNB II.4 (nota)
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =there, formula: senso}}
  - id: conferma_limitrofa
    when: out_of_service(line)
    after: senso_sinistro
    text:
      it: Accertati che il senso di sinistra sia completo anche a {there}
      en: Make sure that left-hand running is complete at {there} too
    why:
      it: "È buona norma, e basta chiederlo a voce: tolto il fuori servizio a inversione in corso, il blocco si inceppa."
      en: "It is good practice, and asking by voice is enough: with the fs removed in mid-inversion, the block jams."
    source: FNB II.4 (nota)
    done: left_proved(other)
  - id: riattiva
    after: [informa, senso_sinistro, conferma_limitrofa]
    text: {it: "Riattiva il binario {track}: Fs {n} A INV", en: "Reactivate the {track} track: Fs {n} A INV"}
    why:
      it: Riattiva la stazione che aveva comandato il fuori servizio. Tornano efficienti i segnali e i passaggi a livello.
      en: The station that keyed the fs removes it. The signals and the level crossings work again.
    source: FNB II.4
    do: {deed: fs.remove, about: {line: =line}}
