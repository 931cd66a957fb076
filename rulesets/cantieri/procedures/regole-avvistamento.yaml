format: 1
id: cantieri/regole-avvistamento
title: {it: Condizioni per mandare la squadra sul binario, en: Conditions for sending the gang onto the track}
source: IPC 13-17
roles: organizzatore
let:
  name: short_point('direct lone', 'name')
  has: short_point('direct lone', 'has')
  needs: short_point('direct lone', 'needs')
  phone_has: short_point('telephone', 'has')
  phone_needs: short_point('telephone', 'needs')
  stray: stray_board('kind')
  stray_km: stray_board('km')
rules:
  - id: regime_ammesso
    deed: work.start
    when: regime()
    require: regime_allowed()
    severity: critical
    source: IPC 15-17
    text:
      it: con questi mezzi, su questa linea, non si può lavorare su avvistamento. Serviva l’interruzione.
      en: with this plant, on this line, work under lookouts is not allowed. A possession was due.
    why:
      it: >-
        L’avvistamento presuppone di liberare il binario in pochi secondi. Non è ammesso per le macchine dei casi A e B,
        per le macchine oltre i 160 km/h, né per le squadre sulle linee ETCS L2.
      en: >-
        Lookout protection assumes that the track is cleared in seconds. It is not allowed for the machines of cases A
        and B, for machines above 160 km/h, or for gangs on ETCS L2 lines.
  - id: segnale_di_arresto
    deed: work.start
    require: stop_signals_right()
    kind: omitted
    severity: critical
    source: IPC 13/6
    text:
      it: manca il segnale di arresto a distanza regolamentare.
      en: there is no stop signal at the regulation distance.
    why:
      it: "Un collegamento telefonico può cadere senza che nessuno se ne accorga: allora il treno lo ferma il segnale."
      en: "A telephone link can fail without anyone noticing: it is then the signal that stops the train."
  - id: dal_segnale
    deed: work.start
    require: points_far_enough('telephone')
    kind: wrong_value
    severity: critical
    source: IPC 13/6
    text:
      it: il punto di avvistamento è a {phone_has} m dal cantiere, e ne servivano {phone_needs}.
      en: the sighting point is {phone_has} m from the site, and {phone_needs} were due.
    why:
      it: >-
        Con il telefono la distanza di sicurezza si misura dal segnale di arresto e non dal cantiere, e comprende la
        chiamata, la rimozione del segnale e un franco di 30 s.
      en: >-
        By telephone the safety distance runs from the stop signal and not from the site, and takes in the call, the
        removal of the signal and a margin of 30 s.
  - id: distanza_di_sicurezza
    deed: work.start
    require: points_far_enough('direct lone')
    kind: wrong_value
    severity: critical
    source: IPC 13/4
    text:
      it: il punto di avvistamento ({name}) è a {has} m dal cantiere, e ne servivano almeno {needs}.
      en: the sighting point ({name}) is {has} m from the site, and at least {needs} were due.
    why:
      it: >-
        Da un punto più vicino della distanza di sicurezza il treno arriva prima che preavviso, liberazione e franco
        siano trascorsi. Vale da ogni lato da cui un treno può percorrere il binario di lavoro a piena velocità.
      en: >-
        From a point inside the safety distance the train arrives before warning, clearing and margin have run. This
        holds on each side from which a train can come along the work track at full speed.
  - id: catena
    deed: work.start
    when: points_chosen('direct telephone lone')
    require: chain_whole_for('direct telephone lone')
    severity: critical
    source: IPC 13/5, 13/7
    text:
      it: la catena tra il punto di avvistamento e l’avvisatore è interrotta.
      en: the chain between the sighting point and the warner is broken.
    why:
      it: >-
        Se nessuno vede il punto, o due agenti non si vedono e non si sentono, il treno arriva senza avviso. Il lavoro
        riprende solo dopo aver adeguato la protezione.
      en: >-
        If nobody sees the point, or two agents cannot see and hear each other, the train comes unannounced. Work
        resumes only once the protection has been adapted.
  - id: binario_attiguo
    deed: work.start
    require: points_chosen('adjacent') and points_far_enough('adjacent') and chain_whole_for('adjacent')
    kind: omitted
    severity: critical
    source: IPC 14/5
    text:
      it: i treni del binario attiguo non sono avvistati, o lo sono con meno di 15 s di anticipo.
      en: trains on the adjacent track are not sighted, or with less than 15 s to spare.
    why:
      it: Con qualunque regime, anche in interruzione (IPC 11/9), va segnalato l’avvicinarsi dei treni sul binario attiguo.
      en: Under any regime, a possession included (IPC 11/9), trains approaching on the adjacent track must be signalled.
  - id: agenti_separati
    deed: work.start
    require: tracks_apart()
    severity: critical
    source: IPC 13/9
    text:
      it: gli stessi agenti sorvegliano entrambi i binari.
      en: the same agents watch both tracks.
    why:
      it: Con la marcia parallela servono vedette e avvisatori separati, o il segnale di un treno viene preso per l’altro.
      en: With parallel running each track needs its own lookouts and warners, or one train’s signal is taken for the other’s.
  - id: benestare_di_tutti
    deed: work.start
    when: parallel_running()
    require: not train_signalled()
    kind: out_of_order
    severity: critical
    source: IPC 13/9
    text:
      it: squadra rimandata sul binario con un altro treno ancora segnalato.
      en: the gang was sent back onto the track with another train still signalled.
    why:
      it: Dietro un treno può arrivarne un altro dalla stessa parte. Si rientra solo con il benestare di tutti gli avvisatori.
      en: Behind one train another can come from the same side. The gang goes back only when every warner agrees.
  - id: franco_telefonico
    deed: work.start
    when: regime() == 'TELEFONICO'
    require: margin_right()
    kind: wrong_value
    severity: major
    source: IPC 13/6
    text:
      it: il calcolo usa un franco inferiore a 30 s.
      en: the calculation uses a margin of less than 30 s.
    why:
      it: Con il telefono il franco è di almeno 30 s, perché il macchinista non deve arrivare a vedere il segnale di arresto.
      en: By telephone the margin is at least 30 s, so that the driver never gets to see the stop signal.
  - id: tabelle_al_loro_posto
    deed: work.start
    require: not stray
    kind: wrong_value
    severity: major
    source: IPC 18/16
    text:
      it: la tabella {stray} al km {stray_km} non è alla distanza, sul binario o dal lato dovuti.
      en: the {stray} board at km {stray_km} is not at the distance, on the track or on the side that is due.
    why:
      it: Il macchinista si regola su dove trova la tabella. Sulle linee banalizzate vale anche DELB 1/36.
      en: The driver goes by where the board stands. On reversible lines DELB 1/36 applies too.
  - id: tabelle_esposte
    deed: [site.remove_board, site.remove_boards]
    require: not gang_on_track() or (km and km == stray_km)
    severity: major
    source: IPC 18/17
    text:
      it: tabelle ritirate con la squadra ancora sul binario.
      en: boards were removed with the gang still on the track.
    why:
      it: Restano esposte per tutto il tempo in cui il cantiere è in linea.
      en: They stay out for as long as the worksite is on the line.
