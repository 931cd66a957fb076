format: 1
id: banalizzate/agente-interruzione
title: {it: "Interruzione tecnica: l’agente", en: "Technical possession: the agent"}
source: FNB II.3/3
roles: agente
trigger: {event: possession.needed, params: [line, station, signs, reason, until]}
let:
  track: capitals(parity(line))
steps:
  - id: accordi
    text: {it: "Prendi accordi verbali con {station}", en: "Agree the possession by voice with {station}"}
    why:
      it: Prima della richiesta si concordano a voce la tratta, le ore e il binario.
      en: Before the request, the stretch, the times and the track are agreed by voice.
    source: FNB II.3/3
    severity: minor
    do:
      deed: message
      channel: voce
      about: {to: =station, formula: accordi}
      fill: {binario: =parity(line), a: =neighbour(line), alle: =clock(until)}
  - id: richiesta
    after: accordi
    text: {it: "Chiedi l’interruzione a {station} con dispaccio", en: "Ask {station} for the possession by dispatch"}
    why:
      it: La richiesta va al DM che normalmente invia i treni su quel binario.
      en: The request goes to the DM who normally sends trains on that track.
    source: FNB II.3/3
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: richiesta}
      values: {binario: =track, da: "=ends(line, False)", a: "=ends(line, True)", alle: =clock(until)}
      fill: {stazione: =capitals(station), agente: =signs, motivo: =reason, dalle: =clock(began + 120)}
  - id: sollecita
    optional: yes
    every: 480
    when: possession_open(line) and not granted(line)
    ready: reached(began + 480)
    text: {it: "Sollecita {station}", en: "Call {station} again"}
    why: {it: "La richiesta attende ancora conferma.", en: "The request is still waiting to be granted."}
    source: FNB II.3/3
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =station, formula: sollecito}}
  - id: concessione
    after: richiesta
    text: {it: "Attendi la conferma di {station}", en: "Wait for {station} to grant it"}
    why: {it: "Fino ad allora il binario è in esercizio.", en: "Until then the track is in use."}
    source: FNB II.3/3
    severity: critical
    done: granted(line)
  - id: inizio
    after: concessione
    text: {it: Inizia i lavori, en: Start work}
    why: {it: "Ora sei il titolare dell’interruzione.", en: "You now hold the possession."}
    source: FNB II.3/3
    illustrative: yes
    do: {deed: work.start}
  - id: fine
    after: inizio
    text: {it: Termina i lavori e libera il binario, en: Stop work and clear the track}
    why: {it: "Il nulla osta si dà a binario sgombro.", en: "The track is handed back only when it is clear."}
    source: FNB II.3/3
    severity: critical
    illustrative: yes
    do: {deed: work.stop}
    ready: reached(until - 60)
  - id: nulla_osta
    after: fine
    text: {it: "Dai a {station} il nulla osta alla ripresa", en: "Hand the track back to {station}"}
    why:
      it: Senza questo dispaccio il DM non può riattivare il binario.
      en: Without this dispatch the DM cannot reactivate the track.
    source: FNB II.3/3
    do:
      deed: message
      channel: dispaccio
      about: {to: =station, formula: nulla_osta}
      values: {binario: =track, da: "=ends(line, False)", a: "=ends(line, True)"}
      fill: {ore: =now()}
