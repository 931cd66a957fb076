format: 1
id: banalizzate/interruzione
title: {it: Esclusione di un binario, en: Taking a track out of service}
source: FNB II.1, II.3/3
roles: dm
trigger: {each: line, of: lines_asked_for()}
let:
  there: neighbour(line)
  track: parity(line)
  n: shield(line)
  agent: holder(line)
until: granted(line)
steps:
  - id: annuncio
    text: {it: "Annuncia l’interruzione a {there} con dispaccio", en: "Give {there} notice of the possession by dispatch"}
    why:
      it: >-
        Prima di confermare l’interruzione il DM adempie all’art. 16 RCT, che prevede un dispaccio di annuncio.
        Quel testo non è tra le nostre fonti, quindi le parole non sono valutate.
      en: >-
        Before granting the possession the DM complies with RCT art. 16, which calls for a dispatch giving notice.
        That text is not among our sources, so the wording is not graded.
    source: FNB II.3/3
    severity: minor
    illustrative: yes
    do:
      - deed: message
        channel: dispaccio
        about: {to: =there, formula: annuncio}
        values: {binario: =capitals(track)}
        fill: {da: "=ends(line, False)", a: "=ends(line, True)"}
      - {deed: message, channel: dispaccio, about: {to: =there, formula: libero}}
    done: notified(there, 'annuncio', track, asked_at(line))
  - id: fuori_servizio
    text: {it: "Metti fuori servizio il binario {track}: Fs {n} INV", en: "Put the {track} track out of service: Fs {n} INV"}
    why:
      it: >-
        Il comando ha effetto se il blocco è orientato a sinistra, tutti i c.d.b. sono liberi e non ci sono itinerari
        verso il binario. Se «fs» lampeggia in bianco, un c.d.b. risulta occupato.
      en: >-
        The command works if the block is set to the left, every circuit is clear and no route leads to the track.
        If “fs” flashes white, a circuit shows occupied.
    source: FNB I.2/2-3, II.1/1
    severity: minor
    do: {deed: fs.set, about: {line: =line}}
    ready: sends(line) and not route_towards(line) and not train_before_possession(line) and should_be_clear(line)
    done: out_of_service(line) or (fs_without_effect(line) and not shows_clear(line))
  - include: giunto
    when: not out_of_service(line) and not shows_clear(line)
    ready: fs_without_effect(line) and should_be_clear(line)
  - id: soccorso
    when: not out_of_service(line) and not shows_clear(line)
    after: [fuori_servizio, ricevi_giunto]
    text: {it: "Usa il tasto di soccorso: Fs {n} Tb Pb INV", en: "Use the emergency key: Fs {n} Tb Pb INV"}
    why:
      it: "Il tasto esclude il controllo di libertà del binario: da qui in poi la sicurezza dipende dal tuo accertamento."
      en: "The key cuts out the check that the track is clear: from here on safety rests on what you have established."
    source: FNB II.1/3
    do: {deed: fs.tb, about: {line: =line}}
    ready: not route_towards(line)
    done: out_of_service(line)
  - id: concedi
    after: [annuncio, fuori_servizio, soccorso]
    text: {it: "Conferma l’interruzione a {agent} con dispaccio", en: "Grant {agent} the possession by dispatch"}
    why:
      it: Con questo dispaccio l’agente diventa titolare dell’interruzione e porta gli uomini sul binario.
      en: With this dispatch the agent becomes the holder of the possession and takes people onto the track.
    source: FNB II.3/3
    do:
      deed: message
      channel: dispaccio
      about: {to: =agent, formula: concessione}
      values:
        binario: =capitals(track)
        da: =ends(line, False)
        a: =ends(line, True)
        dalle: =possession_times(line, False)
        alle: =possession_times(line, True)
    done: granted(line)
