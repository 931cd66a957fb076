format: 1
id: cantieri/ostacolo-regole
title: {it: Precedenze davanti a un ostacolo, en: What comes first at an obstacle}
source: IPC 3/2-6, 2/22
roles: agente-linea
let:
  first: side_to_protect()
  report: formula == 'ost_notizia' or formula == 'ost_interruzione'
rules:
  - id: prima_proteggi
    deed: message
    when: spot_is_obstacle() and report and not obstacle_mentioned()
    require: not first
    kind: out_of_order
    severity: critical
    source: IPC 3/6
    text:
      it: hai fatto rapporto con il lato di {first} ancora senza protezione.
      en: you made your report with the {first} side still unprotected.
    why:
      it: Prima si fermano i treni, di persona o dando l’allarme; solo dopo si informano le stazioni.
      en: Trains are stopped first, in person or by raising the alarm; only then are the stations informed.
  - id: prima_il_dispositivo
    deed: [message, spot.walk, spot.signal, spot.flare]
    when: >-
      shunt_issued() and not spot_measures_begun() and not obstacle_removed()
      and (is_alarm(text) or (not formula and (not km or away_from_spot(km))))
    require: spot_shunted()
    kind: out_of_order
    severity: critical
    source: IPC 3/4
    text:
      it: prima andava applicato il dispositivo di corto circuito, su ogni binario interessato.
      en: the shorting device had to be applied first, on every track concerned.
    why:
      it: Agisce subito sul blocco, e per questo precede ogni altro provvedimento d’emergenza.
      en: It acts on the block at once, and so comes before every other emergency measure.
  - id: immediatamente
    deed: [message, spot.walk, spot.signal]
    # Only a deed that was really done has `said`. A measure that comes too late is still due.
    when: said and spot_is_obstacle() and first and not obstacle_removed() and (is_alarm(text) or not text)
    require: agent_idle_for() <= 300
    kind: omitted
    severity: critical
    source: IPC 3/2
    text:
      it: per più di cinque minuti non hai fatto nulla per fermare i treni da {first}.
      en: for over five minutes you did nothing to stop trains from {first}.
    why:
      it: All’arresto dei treni si provvede immediatamente, di persona o dando l’allarme.
      en: Trains are to be stopped immediately, in person or by raising the alarm.
  - id: primo_treno_atteso
    deed: spot.signal
    when: spot_is_obstacle() and lato and first and not side_protected(lato)
    require: lato == first
    kind: out_of_order
    severity: critical
    source: IPC 3/2
    text:
      it: il primo treno è atteso da {first}, e quel lato è ancora senza protezione.
      en: the first train is due from {first}, and that side is still unprotected.
    why:
      it: Chi deve proteggere da solo i due sensi comincia dalla provenienza del treno atteso per primo.
      en: Whoever must protect both directions alone begins on the side of the train due first.
  - id: binari_interrotti
    deed: message
    when: spot_is_obstacle() and report
    require: obstacle_track_right(binario)
    kind: wrong_value
    severity: critical
    source: IPC 2/22
    text: {it: il binario indicato lascia fuori un binario ostruito., en: the track named leaves out one that is blocked.}
    why:
      it: La stazione continuerà a usare il binario che crede libero.
      en: The station will go on using the track that it believes to be clear.
  - id: luogo
    deed: message
    when: spot_is_obstacle() and report
    require: obstacle_place_right(km)
    kind: wrong_value
    severity: major
    source: IPC 2/22
    text: {it: l’ostacolo non è a quella progressiva., en: the obstacle is not at that kilometre.}
    why: {it: L’avviso deve precisare il luogo., en: The notice must state the place.}
  - id: ancora_ostruito
    deed: [message, spot.withdraw, spot.prescribe]
    when: spot_is_obstacle() and (not formula or formula == 'ost_ripresa' or formula == 'ost_rimosso')
    require: obstacle_removed()
    severity: critical
    source: IPC 2/22
    text: {it: l’ostacolo è ancora sul binario., en: the obstacle is still on the track.}
    why:
      it: Il tratto resta protetto e interrotto finché l’impedimento non è rimosso.
      en: The stretch stays protected and closed until the impediment has been removed.
