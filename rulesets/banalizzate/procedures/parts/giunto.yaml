# FNB IV.1, for the station that sent the last train. The procedure that includes it names `line` and `there`.
format: 1
steps:
  - id: chiedi_giunto
    when: last_train(line)
    text:
      it: Chiedi a {there}, con dispaccio, il giunto dell’ultimo treno
      en: Ask {there}, by dispatch, for the giunto of the last train
    why:
      it: >-
        Sul quadro un c.d.b. guasto e un treno fermo in linea sono uguali. Treno, binario e ora di partenza sono nel
        registro dei treni.
      en: >-
        On the panel a failed circuit and a train stopped on the line look the same. The train, its track and its time
        of departure are in the train register.
    source: FNB IV.1
    do:
      deed: message
      channel: dispaccio
      about: {to: =there, formula: ultimo}
      values: {treno: =last_train(line), binario: =side(line), ore: =about(last_left_at(line))}
    done: giunto_asked(line)
  - id: sollecita_giunto
    optional: yes
    every: 300
    when: giunto_asked(line) and not has_giunto(line) and not giunto_refused(line)
    ready: reached(asked_giunto_at(line) + 300)
    text: {it: "Sollecita il giunto a {there}", en: "Remind {there} of the giunto"}
    why: {it: "Senza il giunto non si può procedere.", en: "Nothing can go ahead without the giunto."}
    source: FNB IV.1
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =there, formula: sollecito}}
  - id: coda_ultimo_giunto
    when: not last_train(line) and last_arrival(line)
    text:
      it: Accerta che l’ultimo treno arrivato da {there} sia completo
      en: Check that the last train in from {there} is complete
    why:
      it: Su questo binario non hai inviato treni, quindi l’ultimo che vi ha circolato è giunto da te.
      en: You have sent no train on this track, so the last one to use it came to you.
    source: FNB IV.4
    illustrative: yes
    do: {deed: train.check_tail, about: {train: =last_arrival(line)}}
    done: tail_checked(last_arrival(line))
  - id: ricevi_giunto
    after: [chiedi_giunto, coda_ultimo_giunto]
    text: {it: "Attendi il giunto da {there}", en: "Wait for the giunto from {there}"}
    why:
      it: >-
        Solo il dispaccio di giunto, per quel treno e quel binario, prova che la tratta è libera. Finché non arriva,
        la tratta va considerata occupata.
      en: >-
        Only the giunto dispatch, for that train and that track, proves the stretch clear. Until it comes, the stretch
        counts as occupied.
    source: FNB IV.1
    severity: critical
    done: has_giunto(line)
