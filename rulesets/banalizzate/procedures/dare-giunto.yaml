format: 1
id: banalizzate/dare-giunto
title: {it: Dare il giunto, en: Giving the giunto}
source: FNB IV.1, IV.4
roles: dm
trigger:
  event: dispatch.accepted
  params: [sender, treno, binario]
  when: formula == 'ultimo' and line_from(sender, binario)
let:
  line: line_from(sender, binario)
  arrived: arrived_at(treno, line)
abort: not giunto_wanted(treno, line)
steps:
  - id: non_giunto
    optional: yes
    when: not arrived
    text: {it: "Di’ a {sender} che il treno {treno} non è giunto", en: "Tell {sender} that train {treno} has not arrived"}
    why:
      it: Nel registro dei treni non risulta arrivato da quel binario, quindi è ancora in linea.
      en: The train register does not show it in from that track, so it is still on the line.
    source: FNB IV.1
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: non_giunto}, fill: {treno: =treno}}
  - id: arrivo
    text: {it: "Attendi l’arrivo del treno {treno}", en: "Wait for train {treno} to arrive"}
    why:
      it: Il giunto si dà per un treno arrivato, mai per uno che dovrebbe esserlo secondo l’orario.
      en: A giunto is given for a train that has arrived, never for one that should have by the timetable.
    source: FNB IV.4
    severity: critical
    done: arrived
  - id: coda
    when: arrived
    text: {it: "Accerta che il {treno} sia giunto completo", en: "Check that {treno} arrived complete"}
    why:
      it: Un veicolo rimasto in linea occupa il c.d.b. proprio come un guasto. Lo esclude solo il segnale di coda.
      en: A vehicle left on the line occupies the circuit just as a failure does. Only the tail signal rules it out.
    source: FNB IV.4
    illustrative: yes
    do: {deed: train.check_tail, about: {train: =treno}}
    done: tail_checked(treno)
  - id: giunto
    after: [arrivo, coda]
    when: is_complete(treno) or not tail_checked(treno)
    text: {it: "Trasmetti a {sender} il giunto del {treno}", en: "Send {sender} the giunto of {treno}"}
    why:
      it: Su questo dispaccio l’altra stazione considera libera la tratta. L’ora di arrivo è nel registro dei treni.
      en: On this dispatch the other station takes the stretch as clear. The time of arrival is in the train register.
    source: FNB IV.1
    do:
      deed: message
      channel: dispaccio
      about: {to: =sender, formula: giunto}
      values: {treno: =treno, binario: =binario, ore: =about(arrived)}
    done: giunto_sent(treno, line)
    within: 300
