format: 1
id: cantieri/tolta-tensione-agente
title: {it: "Tolta tensione: l’agente abilitato", en: "Power off: the qualified agent"}
source: IPC 18/14
roles: agente-te
trigger: {each: round, of: te_outages()}
let:
  holder: int_holder()
abort: round != te_round()
steps:
  - id: disalimenta
    text: {it: Fai disalimentare e metti a terra, en: Have the line switched off and earth it}
    why:
      it: I dispositivi di corto circuito vanno a monte e a valle della zona di lavoro.
      en: The short-circuiting devices go on either side of the work zone.
    source: IPC 18/14
    do: {deed: te.switch_off}
  - id: notizie
    optional: yes
    after: disalimenta
    text: {it: "Di’ a {holder} a che punto sei", en: "Tell {holder} how far you have got"}
    why: {it: "È una cortesia, non una conferma.", en: "It is a courtesy, not a confirmation."}
    source: IPC 18/14
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =holder, formula: te_quasi}}
  - id: conferma
    after: disalimenta
    text: {it: "Conferma a {holder} con dispaccio", en: "Confirm to {holder} by dispatch"}
    why:
      it: La conferma dice che la linea è disalimentata, a terra e protetta, su quali tratti e in quali ore.
      en: The confirmation says that the line is dead, earthed and protected, on which stretch and for which hours.
    source: IPC 18/14
    do:
      deed: message
      channel: dispaccio
      about: {to: =holder, formula: te_conferma}
      fill:
        binario: =int_work_track()
        da: =int_ends(True)
        a: =int_ends(False)
        dalle: =now()
        alle: =clock(te_until())
        firma: =int_signature()
    ready: te_state() == 'earthed' and not te_given_up()
    done: te_confirmed()
  - id: rialimenta
    text: {it: Togli le terre e fai rialimentare, en: Remove the earths and have the power restored}
    why: {it: "Lo ha chiesto per iscritto il titolare.", en: "The holder has asked for it in writing."}
    source: IPC 18/14
    do: {deed: te.switch_on}
    ready: te_given_up() and te_state() == 'earthed'
  - id: rialimentata
    after: rialimenta
    text: {it: "Conferma a {holder} la rialimentazione", en: "Confirm to {holder} that power is back"}
    why: {it: "Così sa che le terre sono tolte.", en: "That tells them that the earths are off."}
    source: IPC 18/14
    illustrative: yes
    do:
      deed: message
      channel: dispaccio
      about: {to: =holder, formula: te_rialimentata}
      fill: {binario: =int_work_track(), da: =int_ends(True), a: =int_ends(False), firma: =int_signature()}
    ready: te_state() == 'live'
