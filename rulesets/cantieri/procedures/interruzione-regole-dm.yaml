format: 1
id: cantieri/interruzione-regole-dm
title: {it: Regole del DM per un’interruzione, en: The DM’s rules for a possession}
source: IPC 2/21, 11/2-5
roles: dm
let:
  grants: channel == 'dispaccio' and int_is_grant(formula)
  planned: grants and int_was_asked(formula) and int_kind() != 'technical'
  shut_out: int_shut_out(treno, dalle, alle)
rules:
  - id: su_richiesta
    deed: message
    when: grants
    require: int_was_asked(formula)
    severity: major
    source: IPC 11/3
    text:
      it: la conferma non risponde ad alcuna richiesta di quel tipo.
      en: the confirmation answers no request of that kind.
    why:
      it: Ogni tipo di interruzione ha la sua formula di conferma, che segue il dispaccio di richiesta.
      en: Each kind of possession has its own confirming formula, which follows the request.
  - id: dopo_i_treni_dovuti
    deed: message
    when: planned
    require: not shut_out
    kind: wrong_value
    severity: critical
    source: IPC 11/2
    text:
      it: l’interruzione così confermata non lascia passare il treno {shut_out}.
      en: the possession as confirmed does not let train {shut_out} through.
    why:
      it: >-
        Quel treno deve ancora percorrere la tratta, e il titolare non lo aspetterà. L’interruzione comincia dopo di lui;
        se è atteso poco prima del termine, finisce prima.
      en: >-
        That train has yet to run over the stretch, and the holder will not wait for it. The possession starts after it,
        or ends before it if it is expected shortly before the end.
  - id: ultimo_treno
    deed: message
    when: planned
    require: not int_unannounced(treno, dalle, alle)
    kind: wrong_value
    severity: critical
    source: IPC 11/3
    text:
      it: un altro treno è sul binario, o vi è istradato, dietro quello che il titolare aspetterà.
      en: another train is on the track, or routed to it, behind the one that the holder will wait for.
    why:
      it: La conferma garantisce che dopo il treno indicato non ne passino altri.
      en: The confirmation guarantees that no other train follows the one that it names.
  - id: nei_limiti
    deed: message
    when: planned
    require: int_within_programme(treno, dalle, alle)
    kind: wrong_value
    severity: major
    source: IPC 11/2
    text:
      it: il treno o le ore sono fuori dai limiti del programma.
      en: the train or the hours are outside the programme’s limits.
    why:
      it: I limiti li stabilisce il programma. Il DM può ritardare l’inizio o anticipare la fine.
      en: The programme sets the limits. The DM may put back the start or bring the end forward.
  - id: non_si_annulla
    deed: message
    when: formula == 'int_non_concessa'
    require: not int_confirmed()
    severity: major
    source: IPC 11/5
    text: {it: "l’interruzione è già concessa.", en: "the possession has already been granted."}
    why:
      it: Si annulla solo con il benestare registrato di chi l’aveva chiesta.
      en: It is cancelled only with the registered consent of whoever asked for it.
  - id: nessun_treno
    deed: route.command
    when: movement == 'partenza'
    require: not int_barred(line)
    severity: critical
    source: IPC 2/21
    text: {it: "itinerario verso un binario interrotto.", en: "the route leads to a track under possession."}
    why:
      it: Nessun treno si inoltra su un tratto interrotto. Va trattenuto, o istradato sul binario rimasto in esercizio.
      en: No train is sent onto a stretch under possession. It is held, or takes the track that is still in use.
  - id: fino_al_nulla_osta
    deed: int.remove_stop
    require: not int_barred(line)
    severity: critical
    source: IPC 2/21, 11/4
    text:
      it: segnale di arresto rimosso con l’interruzione ancora in atto.
      en: the stop signal was removed with the possession still in force.
    why:
      it: La circolazione riprende con il nulla osta del titolare, dall’ora che indica. Non basta che sia scaduto il termine.
      en: Traffic resumes on the holder’s nulla osta, from the time that it states. The end having come is not enough.
  - id: telefono_muto
    deed: [message, dispatch.read_back]
    require: not int_phone_down()
    severity: minor
    source: IPC 11/4
    illustrative: yes
    text: {it: "il telefono è muto.", en: "the telephone is dead."}
    why: {it: "Finché è guasto nessuno può rispondere.", en: "While it is out of order nobody can answer."}
