format: 1
id: cantieri/tolta-tensione
title: {it: Tolta tensione, en: Power off}
source: IPC 18/13-14
roles: organizzatore
trigger: {each: round, of: te_rounds()}
let:
  agent: te_agent()
  firm: te_contractor()
  over: round != te_round()
  end: te_until()
abort: over or not te_rounds()
steps:
  - id: richiesta
    text: {it: "Chiedi a {agent} la tolta tensione, con dispaccio", en: "Ask {agent} by dispatch to have the power taken off"}
    why:
      it: A interruzione confermata e treno transitato, il titolare la chiede per iscritto, indicando i tratti e la durata.
      en: With the possession confirmed and the train gone by, the holder asks in writing, stating the stretch and the duration.
    source: IPC 18/14
    do:
      deed: message
      channel: dispaccio
      about: {formula: te_richiesta}
      values: {to: =agent, binario: =int_work_track(), da: =int_ends(True), a: =int_ends(False)}
      fill: {dalle: =now(), alle: =clock(int_end() - 300), firma: =int_signature()}
    done: te_asked()
  - id: conferma
    text: {it: "Attendi la conferma scritta di {agent}", en: "Wait for {agent}’s written confirmation"}
    why:
      it: Finché non è scritto che è disalimentata e messa a terra, la linea di contatto è in tensione.
      en: Until it is written that it is dead and earthed, the contact line is live.
    source: IPC 18/13-14
    done: te_confirmed()
  - id: man_605
    when: firm and te_dead() and not work_finished() and not te_no_longer_needed()
    text: {it: "Consegna il Man. 6.05 all’operatore di {firm}", en: "Give Man. 6.05 to {firm}’s operator"}
    why:
      it: L’appaltatore comincia solo dopo aver ricevuto e firmato il modulo, che tiene fino alla fine del lavoro.
      en: The contractor starts only after receiving and signing the form, and keeps it until the work is over.
    source: IPC 18/14
    do: {deed: te.hand_over, values: {binario: =int_work_track(), alle: =te_form_hours()}}
    done: te_form_out()
  - id: chiedi_man_605
    optional: yes
    when: te_form_out() and te_no_longer_needed() and not work_finished()
    text: {it: Chiedi indietro il Man. 6.05, en: Ask for Man. 6.05 back}
    why: {it: "Il lavoro non può continuare.", en: "The work cannot go on."}
    source: IPC 18/14
    illustrative: yes
    do: {deed: te.call_back}
  - id: restituzione
    when: te_form_out() and te_no_longer_needed()
    text: {it: "Attendi che {firm} restituisca il Man. 6.05", en: "Wait for {firm} to return Man. 6.05"}
    why:
      it: Solo il benestare scritto sul modulo dice che nessuno dell’appaltatore è più presso i conduttori.
      en: Only the written consent on the form says that none of the contractor’s people is still by the wires.
    source: IPC 18/14
    done: not te_form_out()
  - id: rialimentazione
    text: {it: "Chiedi a {agent} la rialimentazione, con dispaccio", en: "Ask {agent} by dispatch to restore the power"}
    why:
      it: Cessato il bisogno, ed entro l’orario previsto, la si chiede per iscritto.
      en: Once the need is over, and within the stated time, it is asked for in writing.
    source: IPC 18/14
    do:
      deed: message
      channel: dispaccio
      about: {formula: te_rialimentare}
      values: {to: =agent, binario: =int_work_track(), da: =int_ends(True), a: =int_ends(False)}
      fill: {ore: =now(), firma: =int_signature()}
    ready: te_no_longer_needed()
    done: te_given_up()
    within: 240
    by: end
  - id: rialimentata
    when: te_given_up()
    text: {it: "Attendi che {agent} tolga le terre e rialimenti", en: "Wait for {agent} to remove the earths and restore power"}
    why: {it: "Poi il binario può tornare ai treni.", en: "The track can then go back to the trains."}
    source: IPC 18/14
    illustrative: yes
    done: over
