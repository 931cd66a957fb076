format: 1
id: banalizzate/sicurezza-esclusione
title: {it: Regole del fuori servizio, en: Rules of the fs}
source: FNB II
roles: dm
let:
  which: parity(line)
rules:
  - id: tb_dopo_il_giunto
    deed: fs.tb
    when: my_left_track(line) and not out_of_service(line)
    require: has_giunto(line) and not lost_vehicles(line)
    kind: out_of_order
    severity: critical
    source: FNB II.1/3
    text:
      it: tasto di soccorso usato senza un giunto valido dell’ultimo treno inviato sul binario {which}.
      en: the emergency key was used without a valid giunto for the last train sent on the {which} track.
    why:
      it: >-
        È ammesso solo dopo aver accertato, con i dispacci collazionati, che nessun treno circola sul binario. Con il
        fuori servizio i passaggi a livello automatici non si chiudono più, e sul binario scendono gli operai.
      en: >-
        It is allowed only once dispatches, read back, have established that no train is on the track. Under the fs the
        automatic crossings no longer close, and people go onto the track.
  - id: tb_solo_se_serve
    deed: fs.tb
    when: not out_of_service(line)
    require: not shows_clear(line)
    kind: needless
    severity: major
    source: FNB I.2/3
    text:
      it: il binario risultava libero, e bastava il comando normale.
      en: the track showed clear, and the ordinary command was enough.
    why:
      it: Il tasto di soccorso serve solo quando un c.d.b. occupato o guasto rende inefficace il comando.
      en: The emergency key is only for when an occupied or failed circuit makes the command ineffective.
  - id: fs_per_un_motivo
    deed: [fs.set, fs.tb]
    when: line
    require: possession_open(line) or jam_reported(line)
    kind: needless
    severity: minor
    source: FNB II.3/3
    text:
      it: nessuno aveva chiesto con dispaccio l’interruzione del binario {which}.
      en: nobody had asked by dispatch for a possession of the {which} track.
    why:
      it: Un binario si esclude per un’interruzione, e quella tecnica comincia da una richiesta scritta.
      en: A track is taken out for a possession, and a technical one starts from a written request.
  - id: concessione_dopo_fs
    deed: message
    when: formula == 'concessione' and line_named(binario, da, a)
    require: out_of_service(line_named(binario, da, a))
    kind: out_of_order
    severity: critical
    source: FNB II.3/3
    text:
      it: interruzione confermata su un binario che non è fuori servizio.
      en: a possession was granted on a track that is not out of service.
    why:
      it: Solo «fs» a luce rossa fissa impedisce di inviare un treno dove stanno per scendere gli operai.
      en: Only a steady red “fs” keeps a train from being sent where people are about to work.
  - id: formula_dell_agente
    deed: message
    require: formula != 'richiesta' and formula != 'nulla_osta'
    kind: needless
    severity: minor
    source: FNB II.3/3
    text:
      it: questa formula è dell’agente del servizio tecnico, non del DM.
      en: this formula is the technical agent’s, not the DM’s.
    why:
      it: L’interruzione tecnica la chiede e la restituisce l’agente; il DM la conferma.
      en: The agent asks for a technical possession and hands it back; the DM grants it.
  - id: avviso_dopo_nulla_osta
    deed: message
    when: formula == 'ripresa' and granted(line_named(binario, da, a))
    require: handed_back_at(line_named(binario, da, a))
    kind: out_of_order
    severity: major
    source: FNB II.3/3
    text:
      it: fine dell’interruzione comunicata prima del nulla osta del titolare.
      en: the possession was declared over before its holder had handed the track back.
    why:
      it: L’interruzione finisce con il dispaccio del titolare, non all’ora prevista.
      en: A possession ends with the holder’s dispatch, not at the time planned.
  - id: riattivazione_dopo_nulla_osta
    deed: fs.remove
    when: out_of_service(line) and granted(line)
    require: not possession_open(line)
    kind: out_of_order
    severity: critical
    source: FNB II.3/3
    text:
      it: riattivazione comandata prima del nulla osta del titolare dell’interruzione.
      en: reactivation was keyed before the holder of the possession had handed the track back.
    why:
      it: Fino al suo dispaccio sul binario possono esserci uomini e mezzi.
      en: Until that dispatch there may be people and plant on the track.
  - id: riattivazione_a_sinistra
    deed: fs.remove
    when: out_of_service(line) and my_left_track(line)
    require: receives(other_track(line))
    kind: out_of_order
    severity: major
    source: FNB II.4
    text:
      it: sul binario attiguo il blocco non era tornato a sinistra.
      en: on the adjacent track the block had not returned to the left.
    why:
      it: Prima di riattivare è obbligatorio ristabilire il senso di sinistra sul binario rimasto in esercizio.
      en: Before reactivating, left-hand running must be restored on the track that stayed in use.
  - id: partenza_su_binario_concesso
    deed: route.command
    when: movement == 'partenza' and granted(line) and not out_of_service(line)
    require: not possession_open(line)
    severity: critical
    source: FNB II.3/3
    text:
      it: itinerario di partenza verso il binario {which}, concesso per lavori e non ancora restituito.
      en: a departure route towards the {which} track, which is under possession and has not been handed back.
    why:
      it: La circolazione riprende solo dopo il nulla osta del titolare.
      en: Traffic resumes only after the holder’s nulla osta.
  - id: partenza_su_binario_escluso
    deed: route.command
    when: movement == 'partenza'
    require: not out_of_service(line)
    severity: major
    source: FNB II.2
    text:
      it: itinerario di partenza verso il binario {which}, che è fuori servizio. Lo ha impedito soltanto l’apparato.
      en: a departure route towards the {which} track, which is out of service. Only the apparatus prevented it.
    why:
      it: Finché «fs» è a luce rossa, i treni dei due sensi percorrono l’altro binario.
      en: While “fs” is red, trains in both directions use the other track.
