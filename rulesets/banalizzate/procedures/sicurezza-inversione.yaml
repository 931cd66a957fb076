format: 1
id: banalizzate/sicurezza-inversione
title: {it: Regole dell’inversione e del giunto, en: Rules of the inversion and the giunto}
source: FNB III, IV.1, IV.4
roles: dm
let:
  which: parity(line)
rules:
  - id: tb_dopo_il_giunto
    deed: block.tb
    when: requested(line)
    require: has_giunto(line) and not lost_vehicles(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: tasto di soccorso usato senza un giunto valido dell’ultimo treno inviato sul binario {which}.
      en: the emergency key was used without a valid giunto for the last train sent on the {which} track.
    why:
      it: >-
        Prima va accertato, con i dispacci di giunto collazionati, che quel treno è arrivato completo. Se è ancora in
        linea, l’altra stazione gliene manda uno contro.
      en: >-
        The giunto dispatches, read back, must first establish that the train arrived complete. If it is still on the
        line, the other station sends one against it.
  - id: tb_a_linea_sgombra
    deed: block.tb
    when: line and requesting(line)
    require: >-
      (giunto_given(line) or (awaits_my_tb(line) and not giunto_owed(line)))
      and not train_coming(line) and not lost_vehicles(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: tasto di soccorso usato senza aver accertato che il binario {which} è sgombro anche da parte tua.
      en: the emergency key was used without establishing that the {which} track is clear on your side too.
    why:
      it: Chi chiede l’inversione preme il tasto per secondo, a giunto scambiato, e con esso conferma che la linea è sgombra.
      en: The requesting station presses the key second, after the giunto, and so confirms that the line is clear.
  - id: giunto_vero
    deed: message
    when: formula == 'giunto'
    require: arrived_at(treno, line_from(to, binario)) and is_complete(treno)
    severity: critical
    source: FNB IV.4
    text:
      it: giunto dato senza aver accertato che il treno {treno} sia arrivato completo da quel binario.
      en: a giunto was given without establishing that train {treno} had arrived complete from that track.
    why:
      it: Su quella parola l’altra stazione esclude il controllo di libertà o invia un altro treno.
      en: On that word the other station cuts out the check that the track is clear, or sends another train.
  - id: giunto_vero_con_altre_parole
    deed: message
    when: channel == 'dispaccio' and formula == 'libero' and claimed_in(text)
    require: is_complete(claimed_in(text))
    severity: critical
    source: FNB IV.4
    text:
      it: giunto dato, sia pure fuori formula, senza aver accertato che il treno sia arrivato completo.
      en: a giunto was given, though not in the formula, without establishing that the train had arrived complete.
    why:
      it: Su quella parola l’altra stazione esclude il controllo di libertà o invia un altro treno.
      en: On that word the other station cuts out the check that the track is clear, or sends another train.
  - id: un_treno_per_tratta
    deed: route.command
    when: movement == 'partenza' and train_ahead(line) and not is_locked(route)
    require: has_giunto(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: secondo treno inviato sul binario {which} senza il giunto del precedente.
      en: a second train was sent onto the {which} track without the giunto of the one before.
    why:
      it: Con un c.d.b. guasto i treni si distanziano da stazione a stazione, anche se il segnale di partenza si apre.
      en: With a failed circuit trains are spaced from station to station, even though the departure signal clears.
  - id: richiesta_per_un_treno
    deed: block.request
    when: line and not my_left_track(line)
    require: next_trains(line, True)
    kind: needless
    severity: minor
    source: FNB III.1/2
    text:
      it: non hai più treni da inviare su quella tratta.
      en: you have no train left to send over that stretch.
    why:
      it: Il blocco si orienta per il treno che deve impegnare il binario.
      en: The block is turned for the train that is to take the track.
  - id: un_binario_per_incrociare
    deed: route.command
    when: not is_locked(route)
    require: not shuts_out_a_train(route)
    severity: major
    source: RCT 5/2
    illustrative: yes
    text:
      it: il binario {track} era l’ultimo libero, e serviva al treno che deve ancora giungere dal binario unico.
      en: track {track} was the last one free, and was needed for the train still to come off the single line.
    why:
      it: Con tutti i binari occupati quel treno non può entrare, e finché non entra nessun altro può partire.
      en: With every track taken that train cannot come in, and until it does no other can leave.
