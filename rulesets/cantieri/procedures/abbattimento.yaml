format: 1
id: cantieri/abbattimento
title: {it: Abbattimento della velocità, en: Cutting the speed}
source: IPC 17/2
roles: organizzatore
trigger: {event: site.known, when: line_is_fast()}
let:
  track: cut_due('track')
  first: cut_due('from')
  last: cut_due('to')
  planned: regime_works() and points_chosen('') and points_far_enough('') and not next_point()
abort: work_finished() or gang_working() and not cut_asked()
until: work_finished()
steps:
  - id: chiave
    when: not cut_by_rbc()
    text: {it: "Abbatti il codice con la chiave", en: "Cut the code by key"}
    detail: {it: "binario {track}, dal km {first} al km {last}", en: "track {track}, from km {first} to km {last}"}
    why:
      it: >-
        Oltre i 160 km/h si avvista solo dopo aver estratto la chiave. La tratta comincia almeno 1.350 m prima del punto
        di avvistamento e finisce con il cantiere; lo stesso vale per il binario attiguo.
      en: >-
        Above 160 km/h lookouts may work only once the key is out. The stretch begins at least 1,350 m before the
        sighting point and ends with the site; the same goes for the adjacent track.
    source: IPC 17/2
    severity: critical
    do: {deed: cut.take_key, fill: {binario: =track, dal: =first, al: =last}}
    ready: planned
    done: cut_asked()
  - id: richiesta
    when: cut_by_rbc()
    text: {it: "Chiedi per iscritto i 160 km/h all’operatore RBC", en: "Ask the RBC operator in writing for 160 km/h"}
    detail: {it: "binario {track}, dal km {first} al km {last}", en: "track {track}, from km {first} to km {last}"}
    why:
      it: >-
        Con l’ETCS L2 la riduzione la istituisce l’operatore RBC, sulle progressive esatte che gli scrivi: da almeno
        1.350 m prima del punto di avvistamento, anche sul binario attiguo.
      en: >-
        With ETCS L2 the RBC operator imposes the reduction, over the exact kilometres that you write: from at least
        1,350 m before the sighting point, on the adjacent track too.
    source: IPC 17/2
    do:
      deed: message
      channel: dispaccio
      about: {to: Operatore RBC, formula: av_richiesta}
      fill: {binario: =track, dal: =first, al: =last}
    ready: planned
    done: cut_asked()
  - id: in_atto
    after: [chiave, richiesta]
    text: {it: Attendi che l’abbattimento sia in atto, en: Wait for the cut to be in force}
    why:
      it: Una richiesta non rallenta alcun treno. L’operatore RBC conferma con dispaccio solo dopo aver istituito la riduzione.
      en: A request slows no train. The RBC operator confirms by dispatch only after imposing the reduction.
    source: IPC 17/2
    severity: critical
    done: cut_in_force('work') and cut_in_force('adjacent')
rules:
  - id: prima_di_avvistare
    deed: work.start
    when: line_is_fast() and regime_allowed() and points_chosen('')
    require: cut_known()
    kind: out_of_order
    severity: critical
    source: IPC 17/2
    text:
      it: squadra mandata sul binario prima che la velocità fosse abbattuta a 160 km/h.
      en: the gang was sent onto the track before the speed had been cut to 160 km/h.
    why:
      it: Le distanze di avvistamento sono calcolate per 160 km/h. Un treno più veloce arriva prima del previsto.
      en: The sighting distances are worked out for 160 km/h. A faster train comes sooner than reckoned.
  - id: tratta
    deed: work.start
    when: line_is_fast() and cut_known()
    require: cut_in_force('work')
    kind: wrong_value
    severity: critical
    source: IPC 17/2
    text:
      it: sul binario di lavoro l’abbattimento non copre la tratta dovuta, dal km {first} al km {last}.
      en: on the work track the cut does not cover the stretch due, from km {first} to km {last}.
    why:
      it: Comincia almeno 1.350 m prima del punto di avvistamento, per ogni senso in cui possono arrivare treni.
      en: It begins at least 1,350 m before the sighting point, for each direction in which trains may come.
  - id: binario_attiguo
    deed: work.start
    when: line_is_fast() and cut_known()
    require: cut_in_force('adjacent')
    kind: omitted
    severity: critical
    source: IPC 17/2
    text:
      it: la velocità non è abbattuta sul binario attiguo, dal km {first} al km {last}.
      en: the speed is not cut on the adjacent track, from km {first} to km {last}.
    why:
      it: Anche i treni del binario attiguo si avvistano (IPC 14/5), e per essi vale la stessa procedura.
      en: Trains on the adjacent track are sighted too (IPC 14/5), and the same procedure holds for them.
