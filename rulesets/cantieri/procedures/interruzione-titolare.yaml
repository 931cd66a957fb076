format: 1
id: cantieri/interruzione-titolare
title: {it: "Interruzione: il titolare", en: "Possession: the holder"}
source: IPC 11/3-8, 14/3
roles: organizzatore
trigger: {each: round, of: int_rounds()}
let:
  station: int_station()
  technical: int_kind() == 'technical'
  granted: int_was_confirmed(round)
  train: int_awaited()
  start: int_start()
  end: int_end()
  end_at: clock(end)
  user: int_user_out()
  newcomer: int_user_asking()
  side: int_unprotected_side('SUL POSTO')
  ending: int_done_with_track()
abort: round == int_round() and not int_rounds()
until: round != int_round()
steps:
  - id: richiesta
    when: not technical
    text: {it: "Chiedi a {station} la conferma dell’interruzione", en: "Ask {station} to confirm the possession"}
    why:
      it: >-
        Anche se è in programma o in orario, l’interruzione va chiesta con dispaccio alla stazione designata: nei tempi
        del programma, e per un intervallo d’orario almeno un’ora prima dell’inizio.
      en: >-
        Even when a programme or the timetable provides for it, a possession is asked of the designated station by
        dispatch: within the programme’s time, and for a timetable interval at least an hour before it starts.
    source: IPC 11/3, 11/7
    do:
      deed: message
      channel: dispaccio
      about: {formula: "=int_slot('formula')"}
      values:
        to: =station
        binario: =int_slot('binario')
        da: =int_ends(True)
        a: =int_slot('a')
        programma: =int_slot('programma')
        data: =int_slot('data')
      fill: {firma: =int_signature()}
    done: int_asked() or round != int_round()
  - id: richiesta_tecnica
    when: technical
    text:
      it: Chiedi a {station} un’interruzione per necessità tecniche
      en: Ask {station} for a possession for technical needs
    why:
      it: >-
        Si chiede con congruo anticipo a una delle due stazioni, indicando le ore. Qui non vale il termine di un’ora.
      en: >-
        It is asked of either station in reasonable time, stating the hours. The one-hour rule does not hold here.
    source: IPC 11/8
    do:
      deed: message
      channel: dispaccio
      about: {formula: int_richiesta_tecnica}
      values: {to: =int_stations(), binario: =int_work_track(), da: =int_ends(True), a: =int_ends(False)}
      fill: {dalle: =int_wanted_hour(False), alle: =int_wanted_hour(True), firma: =int_signature()}
    ready: warning_tested()
    done: int_asked() or round != int_round()
  - id: conferma
    text: {it: "Attendi il dispaccio di conferma di {station}", en: "Wait for {station}’s confirming dispatch"}
    why:
      it: Una previsione a voce non concede nulla. Valgono il treno e le ore della conferma, non quelli che hai chiesto.
      en: A spoken forecast grants nothing. The train and hours of the confirmation count, not those that you asked for.
    source: IPC 2/21, 11/3
    done: granted
  - id: avviso_inizio
    when: granted
    text:
      it: Comunica per iscritto l’inizio ad agenti e caposquadra
      en: Give the crew and the foreman written notice of the start
    why:
      it: L’avviso precisa l’ora e il treno dopo il quale l’interruzione comincia davvero, e chi lo riceve lo firma.
      en: The notice states the time, and the train after which the possession really begins. Each of them signs it.
    source: IPC 14/3
    do:
      deed: int.notice_start
      values: {treno: =int_notice_trains(), ore: =int_notice_hours()}
      fill: {chi: Tutti}
    ready: not ending
    done: int_start_notified() or int_worked_under_it() or not int_confirmed()
  - id: avviso_termine
    when: granted
    text:
      it: Comunica per iscritto il termine ad agenti e caposquadra
      en: Give the crew and the foreman written notice of the end
    detail: "{end_at}"
    why:
      it: Tutti devono sapere, e non solo a voce, a che ora tornano i treni. Se il termine cambia, l’avviso si ripete.
      en: Everyone must know, and not by voice alone, when trains come back. If the end changes, notice is given again.
    source: IPC 14/3
    do: {deed: int.notice_end, values: {ore: =end_at}, fill: {chi: Tutti}}
    done: int_end_notified()
    by: int_end_notice_by()
  - id: transito
    when: train
    text: {it: "Attendi di veder transitare il treno {train}", en: "Wait until you see train {train} go by"}
    why:
      it: L’ora non basta, e nemmeno un treno qualsiasi. Leggi il numero di quello che passa.
      en: The time is not enough, and nor is just any train. Read the number of the one that passes.
    source: IPC 11/3
    done: not train
  - id: ora
    when: start
    text: {it: Attendi l’ora d’inizio, en: Wait for the starting time}
    why: {it: "Fino ad allora il binario è in esercizio.", en: "Until then the track is in use."}
    source: IPC 11/3
    done: reached(start)
  - id: segnali_sul_posto
    when: int_track_broken() and int_begun() and not ending and not int_worked_under_it()
    text: {it: Proteggi il tratto sul posto da entrambi i lati, en: Protect the stretch on the spot from both sides}
    detail: "{side}"
    why:
      it: Dove manca la continuità del binario servono segnali di arresto anche sul posto.
      en: Where the track is broken, stop signals are needed on the spot as well.
    source: IPC 11/3
    do: {deed: int.protect, fill: {dove: SUL POSTO, lato: =side}}
    done: not side
  - id: accordi
    when: newcomer and int_begun() and not ending
    text: {it: "Prendi accordi con {newcomer}", en: "Come to an agreement with {newcomer}"}
    why:
      it: Un altro servizio usa l’interruzione solo d’accordo con te, che ne sei il titolare.
      en: Another department uses the possession only by agreement with you, its holder.
    source: IPC 11/3
    severity: minor
    do:
      - {deed: message, channel: voce, about: {to: =newcomer, formula: int_accordo}, fill: {alle: =clock(end - 600)}}
      - {deed: message, channel: dispaccio, about: {to: =newcomer, formula: int_accordo}}
    done: not newcomer
  - id: sgombera
    optional: yes
    when: int_must_stop()
    text: {it: Sospendi il lavoro e fai liberare il binario, en: Suspend the work and have the track cleared}
    why:
      it: Il lavoro non finirà in tempo, e l’interruzione si prolunga solo per forza maggiore.
      en: The work will not be done in time, and a possession is extended only for force majeure.
    source: IPC 11/4
    do: {deed: work.suspend}
    done: not gang_working()
  - id: chiedi_nulla_osta
    optional: yes
    when: ending and int_on_telephone(user)
    text: {it: "Chiedi a {user} se ha liberato", en: "Ask {user} whether the track is clear"}
    why:
      it: Tocca al titolare procurarsi per tempo il nulla osta degli altri.
      en: It is for the holder to obtain the others’ nulla osta in good time.
    source: IPC 11/4
    do: {deed: message, channel: voce, about: {to: =user, formula: int_sei_libero}}
  - id: altri_utenti
    when: ending and user
    text: {it: "Attendi il nulla osta di {user}", en: "Wait for {user}’s nulla osta"}
    why:
      it: Il tuo nulla osta vale per tutti quelli che hanno usato l’interruzione.
      en: Your nulla osta speaks for everyone who has used the possession.
    source: IPC 11/4
    done: not user
  - id: ritira_segnali
    when: int_protection_out()
    text: {it: Ritira i tuoi segnali di arresto, en: Remove your stop signals}
    why:
      it: A binario libero non servono più, e fermerebbero il primo treno.
      en: With the track clear they are no longer needed, and would stop the first train.
    source: IPC 11/4
    severity: minor
    illustrative: yes
    do: {deed: int.unprotect}
    ready: ending and not user
    done: not int_protection_out()
  - id: nulla_osta
    when: granted
    text: {it: "Dai a {station} il nulla osta alla ripresa", en: "Give {station} the nulla osta to resume traffic"}
    why:
      it: >-
        Va trasmesso con dispaccio, almeno cinque minuti prima del termine, alla stazione che ha confermato. Se hai
        finito in anticipo, è così che il DM può riattivare prima.
      en: >-
        It goes by dispatch, at least five minutes before the end, to the station that confirmed. If you have finished
        early, this is what lets the DM reopen sooner.
    source: IPC 11/4
    do:
      deed: message
      channel: dispaccio
      about: {formula: =int_return_formulas()}
      values: {to: =station, binario: =int_track(), da: =int_ends(True), a: =int_ends(False)}
      fill: {ore: =clock(int_resumption()), modo: SERVIZIO NORMALE, firma: =int_signature()}
    ready: ending and not int_protection_out() and not te_asked() and not int_unanswered() and not int_overrun_sent()
    done: round != int_round()
