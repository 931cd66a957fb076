format: 1
id: cantieri/tolta-tensione-regole
title: {it: Regole per la linea di contatto, en: Rules for the contact line}
source: IPC 11/3, 18/13-14
roles: organizzatore
let:
  asks_off: channel == 'dispaccio' and formula == 'te_richiesta'
  asks_on: channel == 'dispaccio' and formula == 'te_rialimentare'
  awaited: int_awaited()
  firm: te_contractor()
rules:
  - id: dopo_la_conferma
    deed: message
    when: asks_off
    require: int_confirmed()
    kind: out_of_order
    severity: major
    source: IPC 18/14
    text:
      it: tolta tensione chiesta prima della conferma dell’interruzione.
      en: power off was asked for before the possession was confirmed.
    why:
      it: Sul binario in esercizio i treni hanno bisogno della linea di contatto.
      en: On a track in use the trains need the contact line.
  - id: dopo_il_treno
    deed: message
    when: asks_off
    require: not awaited
    kind: out_of_order
    severity: major
    source: IPC 11/3
    text:
      it: tolta tensione chiesta prima del transito del treno {awaited}.
      en: power off was asked for before train {awaited} had gone by.
    why:
      it: Del transito ci si assicura anche prima di far togliere la tensione.
      en: One makes sure that it has passed before having the power taken off, too.
  - id: conferma_scritta
    deed: work.start
    when: te_agent()
    require: te_dead()
    severity: critical
    source: IPC 18/13-14
    text:
      it: lavoro iniziato senza una conferma scritta, ancora valida, di linea disalimentata e messa a terra.
      en: work began without a written confirmation, still valid, that the line is dead and earthed.
    why:
      it: I conduttori si considerano sempre in tensione. Né l’interruzione né una parola al telefono li rendono sicuri.
      en: The wires are always taken to be live. Neither the possession nor a word on the telephone makes them safe.
  - id: modulo_dopo_la_conferma
    deed: te.hand_over
    when: firm
    require: te_dead()
    kind: out_of_order
    severity: critical
    source: IPC 18/14
    text:
      it: Man. 6.05 consegnato senza la conferma scritta di tolta tensione.
      en: Man. 6.05 was handed over without the written confirmation that power is off.
    why:
      it: Con quel modulo in mano l’appaltatore tratta la linea come disalimentata.
      en: With that form in hand the contractor treats the line as dead.
  - id: modulo_prima_del_lavoro
    deed: work.start
    when: firm
    require: te_form_out()
    kind: omitted
    severity: critical
    source: IPC 18/14
    text: {it: "{firm} lavora senza avere il Man. 6.05.", en: "{firm} is working without holding Man. 6.05."}
    why:
      it: Finché il modulo è in mano all’appaltatore nessuno può chiedere la rialimentazione. Senza, manca questa garanzia.
      en: While the contractor holds the form nobody may ask for power back. Without it that guarantee is missing.
  - id: modulo_restituito
    deed: message
    when: asks_on
    require: not te_form_out()
    kind: out_of_order
    severity: critical
    source: IPC 18/14
    text:
      it: rialimentazione chiesta prima che {firm} restituisse il Man. 6.05.
      en: power was asked back before {firm} had returned Man. 6.05.
    why:
      it: La parola del caposquadra non basta. Qualcuno dell’appaltatore può essere ancora presso i conduttori.
      en: The foreman’s word is not enough. One of the contractor’s people may still be by the wires.
  - id: bisogno_cessato
    deed: message
    when: asks_on and te_agent()
    require: not gang_on_track()
    severity: critical
    source: IPC 18/14
    text:
      it: rialimentazione chiesta con la squadra ancora al lavoro.
      en: power was asked back with the gang still at work.
    why:
      it: La si chiede solo quando è cessato il bisogno di avere la linea disalimentata.
      en: It is asked for only when the line no longer needs to be dead.
  - id: terre_rimosse
    deed: message
    when: channel == 'dispaccio' and int_hands_back(formula) and te_asked()
    require: te_given_up()
    kind: out_of_order
    severity: critical
    source: IPC 11/4
    illustrative: yes
    text:
      it: nulla osta dato con la linea di contatto ancora a terra, senza averne chiesto la rialimentazione.
      en: the nulla osta was given with the contact line still earthed and power not asked back.
    why:
      it: >-
        Consideriamo l’agente che ha applicato i dispositivi di corto circuito come un altro utente dell’interruzione:
        finché restano, il binario non è pronto per i treni.
      en: >-
        We count the agent who fitted the short-circuiting devices as another user of the possession: while they stay,
        the track is not ready for trains.
