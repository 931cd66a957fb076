format: 1
id: cantieri/interruzione-concessione
title: {it: Conferma di un’interruzione, en: Confirming a possession}
source: IPC 11/2-3, 11/5, 11/7-8
roles: dm
trigger: {each: asked, of: int_requests()}
let:
  holder: int_holder()
  late: int_late_train()
  train: int_offer('treno')
  end: int_offer('alle')
abort: not int_requests()
steps:
  - id: ritardata
    when: late
    text: {it: "Avvisa {holder} che l’interruzione è ritardata", en: "Tell {holder} that the possession is delayed"}
    why:
      it: Se l’interruzione deve essere ritardata, il richiedente va avvisato subito.
      en: If the possession has to be delayed, whoever asked for it is told at once.
    source: IPC 11/5
    severity: minor
    do:
      - deed: message
        channel: voce
        about: {to: =holder, formula: int_previsione}
        fill: {treno: =late, ore: =clock(int_expected(late))}
      - {deed: message, channel: dispaccio, about: {to: =holder, formula: int_previsione}}
    done: int_told_of_delay()
    within: 300
  - id: non_concessa
    when: not int_can_grant()
    text: {it: "Comunica a {holder} che l’interruzione non è concessa", en: "Tell {holder} that the possession is not granted"}
    why:
      it: La richiesta è fuori termine, o i treni non lasciano tempo. Il richiedente va avvisato subito.
      en: The request is out of time, or the trains leave no room. Whoever asked is told at once.
    source: IPC 11/5
    do: {deed: message, channel: dispaccio, about: {to: =holder, formula: int_non_concessa}, fill: {firma: =int_signature()}}
    done: not int_requests()
  - id: conferma
    when: int_can_grant()
    text: {it: "Conferma l’interruzione a {holder} con dispaccio", en: "Confirm the possession to {holder} by dispatch"}
    detail: {it: "dopo il treno {train}, fino alle {end}", en: "after train {train}, until {end}"}
    why:
      it: >-
        L’inizio segue il treno indicato dal programma, anche in ritardo. Se si ferma tutta la linea segue anche i treni
        viaggiatori in ritardo, e per uno atteso poco prima del termine si anticipa la fine. Gli altri treni si
        trattengono, o prendono il binario rimasto in esercizio.
      en: >-
        The start follows the train that the programme names, even if late. If the whole line is stopped it follows late
        passenger trains too, and for one expected shortly before the end, the end is brought forward. Other trains are
        held, or take the track that is still in use.
    source: IPC 11/2-3
    do:
      deed: message
      channel: dispaccio
      about: {formula: "=int_offer('formula')"}
      values:
        to: =holder
        binario: =int_slot('binario')
        da: =int_ends(True)
        a: =int_ends(False)
        programma: =int_slot('programma')
        data: =int_slot('data')
      fill: {treno: =train, dalle: "=int_offer('dalle')", alle: =end, firma: =int_signature()}
    ready: not late or int_kind() != 'programme' or reached(int_planned_start())
    done: not int_requests()
