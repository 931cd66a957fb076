format: 1
id: cantieri/interruzione-regole
title: {it: Regole del titolare di un’interruzione, en: Rules for the holder of a possession}
source: IPC 11, 14/3
roles: organizzatore
let:
  possession: regime() == 'INTERRUZIONE'
  awaited: int_awaited()
  start_at: clock(int_start())
  end_at: clock(int_end())
  user: int_user_out()
  asks: channel == 'dispaccio' and int_request_kind(formula)
  returns: channel == 'dispaccio' and int_hands_back(formula)
  # Only a deed that was really done has `said`. A late dispatch is a fault, and is still due.
  done_now: said
rules:
  - id: confermata
    deed: work.start
    when: possession
    require: int_confirmed()
    severity: critical
    source: IPC 11/3
    text:
      it: squadra sul binario senza il dispaccio di conferma dell’interruzione, o dopo averla restituita.
      en: the gang went onto the track without the dispatch confirming the possession, or after it was handed back.
    why:
      it: Solo la conferma registrata garantisce che non passino treni. Il programma o una previsione a voce non bastano.
      en: Only the registered confirmation guarantees that no train will come. The programme or a spoken forecast does not.
  - id: treno_transitato
    deed: work.start
    when: possession
    require: not awaited
    kind: out_of_order
    severity: critical
    source: IPC 11/3
    text:
      it: il treno {awaited}, che precede l’interruzione, non è ancora transitato.
      en: train {awaited}, which comes before the possession, has not gone by yet.
    why:
      it: Prima di qualsiasi lavoro devi assicurarti che sia passato proprio quel treno. Può essere in ritardo, dietro un altro.
      en: Before any work you must make sure that this very train has passed. It may be late, behind another.
  - id: ora_di_inizio
    deed: work.start
    when: possession and int_start()
    require: reached(int_start())
    kind: out_of_order
    severity: critical
    source: IPC 11/3
    text: {it: "l’interruzione è confermata solo dalle {start_at}.", en: "the possession is confirmed only from {start_at}."}
    why:
      it: Fino all’ora scritta nella conferma il DM può inviare treni sul binario.
      en: Until the time written in the confirmation the DM may send trains along the track.
  - id: non_scaduta
    deed: work.start
    when: possession
    require: not reached(int_end())
    severity: critical
    source: IPC 11/4
    text: {it: "l’interruzione è scaduta alle {end_at}.", en: "the possession ended at {end_at}."}
    why:
      it: Oltre il termine non si comincia alcun lavoro. Serve una nuova interruzione.
      en: No work begins after the end. A new possession is needed.
  - id: tempo_per_liberare
    deed: work.start
    when: possession
    require: not int_time_up()
    severity: minor
    source: IPC 11/4
    illustrative: yes
    text:
      it: resta appena il tempo di liberare il binario prima del nulla osta.
      en: there is barely time left to clear the track before the nulla osta.
    why:
      it: Il nulla osta è dovuto cinque minuti prima del termine.
      en: The nulla osta is due five minutes before the end.
  - id: ultimabile
    deed: work.start
    when: possession and int_track_broken()
    require: int_work_fits()
    severity: major
    source: IPC 11/1
    text: {it: "il lavoro non può essere ultimato entro le {end_at}.", en: "the work cannot be finished by {end_at}."}
    why:
      it: Un lavoro che interrompe il binario si comincia solo se è sicuro che finirà nel termine.
      en: Work that breaks the track is begun only if it is sure to be finished in time.
  - id: tratto_protetto
    deed: work.start
    when: possession and int_track_broken()
    require: not int_unprotected_side('SUL POSTO')
    kind: omitted
    severity: critical
    source: IPC 11/3
    text:
      it: il tratto interrotto non ha sul posto i segnali di arresto da entrambi i lati.
      en: the broken stretch does not have stop signals on the spot on both sides.
    why:
      it: Sono l’ultima difesa per qualunque mezzo entri nel tratto.
      en: They are the last defence for anything that enters the stretch.
  - id: inizio_comunicato
    deed: work.start
    when: possession and int_confirmed()
    require: int_start_notified()
    kind: omitted
    severity: major
    source: IPC 14/3
    text:
      it: agenti e caposquadra non hanno tutti per iscritto l’ora e il treno d’inizio.
      en: not all of the crew and the foreman have the starting time and train in writing.
    why:
      it: La comunicazione scritta è tassativa, perché nessuno vada sul binario dopo il treno sbagliato.
      en: Written notice is mandatory, so that nobody goes onto the track after the wrong train.
  - id: segnali_mantenuti
    deed: int.unprotect
    when: int_protection_out() and (int_track_broken() or int_unanswered())
    require: not gang_on_track()
    severity: critical
    source: IPC 11/3-4
    text:
      it: segnali di arresto ritirati con il tratto ancora interrotto o ingombro.
      en: the stop signals were removed with the stretch still broken or obstructed.
    why: {it: "Restano finché il binario non è transitabile.", en: "They stay until the track can be run over."}
  - id: altri_a_interruzione_iniziata
    deed: message
    when: formula == 'int_accordo'
    require: int_begun() and not reached(int_end())
    severity: critical
    source: IPC 11/3
    text:
      it: hai mandato altri sul binario senza che l’interruzione fosse in atto.
      en: you sent others onto the track with the possession not in force.
    why:
      it: Chi usa la tua interruzione si fida di te per la conferma e per il transito del treno.
      en: Whoever uses your possession relies on you for the confirmation and for the train having passed.
  - id: nei_tempi_del_programma
    deed: message
    when: done_now and asks == 'programme' and int_kind() == asks and not int_asked()
    require: not int_ask_too_late()
    kind: late
    severity: major
    source: IPC 11/3, 11/5
    text: {it: "richiesta fatta oltre il termine del programma.", en: "the request came after the programme’s deadline."}
    why:
      it: Passato il termine, il DM può usare il binario per i treni.
      en: Once that time has gone, the DM may use the track for trains.
  - id: un_ora_prima
    deed: message
    when: done_now and (asks == 'interval' or asks == 'timetabled') and int_kind() == asks and not int_asked()
    require: not int_ask_too_late()
    kind: late
    severity: major
    source: IPC 11/7
    text: {it: "richiesta fatta meno di un’ora prima dell’inizio.", en: "the request came less than an hour before the start."}
    why:
      it: Ciò che è previsto in orario si chiede almeno un’ora prima. Dopo, il DM può usare il binario per i treni (IPC 11/5).
      en: What the timetable provides is asked for at least an hour ahead. After that the DM may use the track for trains (IPC 11/5).
  - id: grosse_macchine
    deed: message
    when: asks == 'technical'
    require: not int_needs_programme()
    severity: major
    source: IPC 15/1
    text:
      it: per questa macchina andava chiesta l’interruzione prevista, non una per necessità tecniche.
      en: for this machine the planned possession was due, not one for technical needs.
    why:
      it: Le macchine ricoverabili solo in stazione lavorano in interruzioni programmate o in intervalli d’orario.
      en: Machines that can leave the track only at a station work in programmed possessions or timetable intervals.
  - id: binario_libero
    deed: message
    when: returns and possession
    require: not gang_on_track()
    severity: critical
    source: IPC 11/4
    text:
      it: nulla osta dato con la tua squadra ancora sul binario.
      en: the nulla osta was given with your gang still on the track.
    why:
      it: Con questo dispaccio il DM rimanda i treni sul binario, a piena velocità.
      en: On this dispatch the DM sends trains along the track again, at full speed.
  - id: nulla_osta_degli_altri
    deed: message
    when: returns
    require: not user
    kind: out_of_order
    severity: critical
    source: IPC 11/4
    text: {it: "nulla osta dato senza avere quello di {user}.", en: "the nulla osta was given without that of {user}."}
    why:
      it: Il DM conosce solo il titolare. Chi altro è sul binario è protetto soltanto finché tu non lo restituisci.
      en: The DM knows only the holder. Anyone else on the track is protected only until you hand it back.
  - id: cinque_minuti
    deed: message
    when: done_now and returns and int_kind() != 'interval'
    require: not int_return_late()
    kind: late
    severity: major
    source: IPC 11/4
    text:
      it: nulla osta dato meno di cinque minuti prima del termine, le {end_at}.
      en: the nulla osta came less than five minutes before the end, {end_at}.
    why:
      it: Il DM deve poter preparare la ripresa senza fermare il treno che chiude l’interruzione.
      en: The DM must be able to prepare for traffic without stopping the train that closes the possession.
  - id: cinque_minuti_intervallo
    deed: message
    when: done_now and returns and int_kind() == 'interval'
    require: not int_return_late()
    kind: late
    severity: major
    source: IPC 11/7
    text:
      it: nulla osta dato meno di cinque minuti prima del termine, le {end_at}.
      en: the nulla osta came less than five minutes before the end, {end_at}.
    why:
      it: Al termine dell’intervallo ricominciano i treni d’orario.
      en: When the interval ends the booked trains start again.
  - id: non_oltre_il_termine
    deed: message
    when: returns
    require: not int_beyond_end(ore)
    kind: wrong_value
    severity: major
    source: IPC 11/4
    text:
      it: il nulla osta tiene il binario oltre il termine, le {end_at}.
      en: the nulla osta keeps the track beyond the end, {end_at}.
    why:
      it: Il termine è quello della conferma, e si supera solo per forza maggiore, con avviso.
      en: The end is that of the confirmation, and is exceeded only for force majeure, with notice.
  - id: inizio_mai_comunicato
    deed: message
    when: returns and done_now and not int_worked_under_it() and int_long_in_force()
    require: int_start_notified()
    kind: omitted
    severity: minor
    source: IPC 14/3
    text:
      it: l’interruzione è rimasta inutilizzata, e il suo inizio non è mai stato comunicato per iscritto a tutti.
      en: the possession went unused, and its start was never given to everyone in writing.
    why:
      it: La comunicazione scritta è tassativa, e finché manca la squadra non può andare al lavoro.
      en: Written notice is mandatory, and until it is given the gang cannot go to work.
  - id: fine_anticipata
    deed: message
    when: returns
    require: not int_keeps_track(ore)
    kind: wrong_value
    severity: minor
    source: IPC 11/4
    text:
      it: il lavoro è finito in anticipo, ma il nulla osta vale solo dal termine.
      en: the work was finished early, yet the nulla osta runs only from the end.
    why:
      it: Chi finisce in anticipo ne avvisa il DM, che può così ripristinare la circolazione.
      en: Whoever finishes early tells the DM, who can then restore traffic.
  - id: modalita_della_ripresa
    deed: message
    when: returns and int_accidental()
    require: formula == 'int_ripresa'
    kind: omitted
    severity: minor
    source: IPC 2/22, 11/4
    text: {it: "il dispaccio non precisa le modalità della ripresa.", en: "the dispatch does not say on what terms traffic resumes."}
    why:
      it: Il prolungamento è un’interruzione accidentale, e alla ripresa si dice se il servizio è normale o con quali cautele.
      en: An overrun is an accidental interruption, and on resuming one says whether working is normal or with what precautions.
  - id: forza_maggiore
    deed: message
    when: channel == 'dispaccio' and formula == 'int_prolungamento'
    require: int_overrun_likely() or int_overruns()
    severity: major
    source: IPC 11/4
    text:
      it: nulla impedisce di restituire il binario nel termine.
      en: nothing prevents the track from being handed back in time.
    why:
      it: Il prolungamento è un’eccezione, ammessa solo per forza maggiore.
      en: An overrun is an exception, allowed only for force majeure.
