format: 1
id: banalizzate/sicurezza-inversione
title: {it: Regole dell’inversione e del giunto, en: Rules of the inversion and the giunto}
source: FNB III, IV.1, IV.4
roles: dm
let:
  track: parity(line)
rules:
  - id: tb_dopo_il_giunto
    deed: block.tb
    when: sends(line)
    require: has_giunto(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: tasto di soccorso usato senza un giunto valido dell’ultimo treno inviato sul binario {track}.
      en: the emergency key was used without a valid giunto for the last train sent on the {track} track.
    why:
      it: >-
        Prima va accertato, con i dispacci di giunto, che quel treno è arrivato completo. Se è ancora in linea, l’altra
        stazione gliene manda uno contro.
      en: >-
        The giunto dispatches must first establish that the train arrived complete. If it is still on the line, the
        other station sends one against it.
  - id: tb_a_linea_sgombra
    deed: block.tb
    when: line and not sends(line)
    require: >-
      (giunto_given(line) or (awaits_my_tb(line) and not giunto_owed(line)))
      and not train_coming(line) and not lost_vehicles(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: tasto di soccorso usato senza aver accertato che il binario {track} è sgombro anche da parte tua.
      en: the emergency key was used without establishing that the {track} track is clear on your side too.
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
  - id: un_treno_per_tratta
    deed: route.command
    when: movement == 'partenza' and train_ahead(line)
    require: has_giunto(line)
    kind: out_of_order
    severity: critical
    source: FNB IV.4
    text:
      it: secondo treno inviato sul binario {track} senza il giunto del precedente.
      en: a second train was sent onto the {track} track without the giunto of the one before.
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
