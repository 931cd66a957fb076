format: 1
id: cantieri/treno-materiali
title: {it: Licenziamento di un treno materiali, en: Dispatching a materials train}
source: IPC 2/14, Allegato 9
roles: agente-scorta
trigger: {event: ml.known}
let:
  origin: ml_detail('origin')
  to: ml_detail('to')
  track: ml_detail('track')
  tonnes: ml_detail('tonnes')
  braked: ml_detail('braked')
  gradient: ml_detail('gradient')
  speed: ml_detail('speed')
  entry: ml_detail('entry')
  signal: ml_signal_km()
  particulars: ml_line_right('b') and ml_line_right('e') and (not gradient or ml_line_right('c'))
  safe: >-
    ml_done('consent') and ml_detail('sound_brakes') and ml_detail('sound_load') and ml_driver_has('a')
    and ml_driver_has('d') and ml_driver_has('g') and (not signal or ml_driver_has('f'))
# A departure that breaks one of the rules below is one finding, and needs no list of the steps left out.
abort: ml_done('depart') and not safe
until: ml_done('depart')
steps:
  - id: chiedi
    text: {it: "Chiedi al DM di {origin} le norme di rientro e il benestare", en: "Ask the DM at {origin} for the return rules and consent"}
    why:
      it: Il DM assicura l’itinerario e ti dà per iscritto le norme per il rientro. Tutto il resto spetta a te.
      en: The DM secures the route and gives you the rules for the return in writing. All the rest is yours.
    source: IPC 2/14
    do:
      - {deed: message, channel: voce, about: {to: =origin, formula: ml_chiedi}}
      - {deed: message, about: {to: =origin, formula: ml_chiedi}}
    done: ml_done('ask')
  - id: frenatura
    text: {it: Verifica la frenatura, en: Check the braking}
    why:
      it: Il computo della frenatura spetta alla scorta, secondo le norme comuni dei treni.
      en: Reckoning the braking falls to the escort, under the rules for any train.
    source: IPC 2/14
    severity: critical
    do: {deed: ml.check_brakes}
    ready: not ml_defect()
    done: ml_detail('sound_brakes')
  - id: veicoli
    text: {it: Verifica i veicoli e il loro carico, en: Check the vehicles and their load}
    why:
      it: Da qui viene la velocità massima. Il carico dev’essere fissato e le portelle chiuse (IPC 18/12).
      en: This gives the maximum speed. The load must be secure and the doors shut (IPC 18/12).
    source: IPC 2/14
    severity: critical
    do: {deed: ml.check_vehicles}
    ready: not ml_defect()
    done: ml_detail('sound_load')
  - id: sistema
    when: ml_defect()
    text: {it: Fai sistemare il treno, en: Have the train put right}
    why:
      it: Può partire solo nelle condizioni di sicurezza richieste a ogni treno.
      en: It may leave only in the safe condition that is asked of any train.
    source: IPC 2/14
    severity: critical
    do: {deed: ml.order_repair}
    done: ml_done('order_repair')
  - id: riga_a
    text: {it: "Scrivi la riga a): da {origin} a {to}, binario {track}", en: "Write line a): from {origin} to {to}, track {track}"}
    why: {it: Dice al macchinista dove può circolare., en: It tells the driver where the train may run.}
    source: IPC Allegato 9
    severity: critical
    do: {deed: ml.line, about: {riga: a}, fill: {da: =origin, a: =to, binario: =track}}
    done: ml_line_right('a')
  - id: riga_b
    text: {it: "Scrivi la riga b)", en: "Write line b)"}
    detail: {it: "{tonnes} t, peso frenato {braked}%", en: "{tonnes} t, braked weight {braked}%"}
    why: {it: Il macchinista regola la frenata su questi dati., en: The driver brakes by these figures.}
    source: IPC Allegato 9
    do: {deed: ml.line, about: {riga: b}, fill: {peso: =tonnes, frenato: =braked}}
    ready: ml_detail('sound_brakes')
    done: ml_line_right('b')
  - id: riga_c
    when: gradient
    text: {it: "Scrivi la riga c): pendenza {gradient}‰", en: "Write line c): gradient {gradient}‰"}
    why:
      it: Si indica quando il treno percorre un binario non in normale esercizio (nota 1).
      en: It is given when the train runs over a track that is not in normal use (note 1).
    source: IPC Allegato 9
    do: {deed: ml.line, about: {riga: c}, fill: {pendenza: =gradient}}
    done: ml_line_right('c')
  - id: riga_d
    text: {it: "Scrivi la riga d)", en: "Write line d)"}
    detail: {it: "{speed} km/h", en: "{speed} km/h"}
    why: {it: Vale il limite del veicolo più lento., en: The slowest vehicle sets the limit.}
    source: IPC Allegato 9
    severity: critical
    do: {deed: ml.line, about: {riga: d}, fill: {velocita: =speed}}
    ready: speed
    done: ml_line_right('d')
  - id: riga_e
    text: {it: "Scrivi la riga e)", en: "Write line e)"}
    detail: {it: "ricovero a {to}, ingresso a {entry} km/h", en: "in at {to}, entering at {entry} km/h"}
    why:
      it: Il macchinista conosce le norme del DM per il rientro solo da questa riga.
      en: The driver knows the DM’s rules for the return only from this line.
    source: IPC Allegato 9
    do: {deed: ml.line, about: {riga: e}, fill: {stazione: =to, prescrizioni: =ml_entry_orders()}}
    ready: entry
    done: ml_line_right('e')
  - id: riga_f
    when: signal
    text: {it: "Scrivi la riga f): segnale al km {signal}", en: "Write line f): the signal at km {signal}"}
    why:
      it: Sul binario interrotto i segnali di partenza, di linea e di blocco non valgono, tranne quelli indicati qui (nota 2).
      en: On a track under possession departure, line and block signals mean nothing, except those named here (note 2).
    source: IPC Allegato 9
    severity: critical
    do: {deed: ml.line, about: {riga: f}, fill: {km: =signal}}
    done: ml_line_right('f')
  - id: riga_g
    text: {it: "Scrivi la riga g): marcia a vista ai PL", en: "Write line g): on sight at level crossings"}
    why:
      it: Il treno materiali marcia a vista a tutti i passaggi a livello, che possono essere aperti.
      en: A materials train runs on sight at every level crossing, as they may be open.
    source: IPC 2/14
    severity: critical
    do: {deed: ml.line, about: {riga: g}}
    done: ml_line_right('g')
  - id: consegna
    text: {it: Firma l’M.40 M.L. e consegnalo al macchinista, en: Sign the M.40 M.L. and hand it to the driver}
    why: {it: Conta solo ciò che il macchinista ha in mano., en: Only what the driver has in hand counts.}
    source: IPC 2/14
    severity: critical
    do: {deed: ml.hand_over}
    ready: >-
      particulars and ml_line_right('a') and ml_line_right('d') and ml_line_right('g')
      and (not signal or ml_line_right('f'))
    done: ml_form_current() or (ml_done('depart') and ml_form_given())
  - id: benestare
    text: {it: Attendi il benestare del DM, en: Wait for the DM’s consent}
    why: {it: Le norme di rientro non sono ancora il benestare., en: The rules for the return are not yet the consent.}
    source: IPC 2/14
    severity: critical
    done: ml_done('consent')
  - id: licenzia
    text: {it: Licenzia il treno, en: Give the train the right away}
    why:
      it: Sul binario interrotto il licenziamento spetta solo alla scorta.
      en: On a track under possession only the escort dispatches the train.
    source: IPC 2/14
    do: {deed: ml.depart}
    ready: particulars and ml_form_current()
    done: ml_done('depart')
rules:
  - id: previo_benestare
    deed: ml.depart
    require: ml_done('consent')
    kind: out_of_order
    severity: critical
    source: IPC 2/14
    text:
      it: treno licenziato senza il benestare del DM.
      en: the train was dispatched without the DM’s consent.
    why:
      it: Solo il DM può assicurare l’itinerario di partenza.
      en: Only the DM can secure the departure route.
  - id: con_il_modulo
    deed: ml.depart
    require: ml_form_given()
    kind: omitted
    severity: critical
    source: IPC 2/14
    text:
      it: il macchinista non ha l’M.40 M.L.
      en: the driver has no M.40 M.L.
    why:
      it: Le prescrizioni per il tratto interrotto si danno con quel modulo, e gliele dai solo tu.
      en: The orders for the closed stretch are given on that form, and by you alone.
  - id: treno_accertato
    deed: ml.depart
    require: ml_detail('sound_brakes') and ml_detail('sound_load')
    kind: omitted
    severity: critical
    source: IPC 2/14
    text:
      it: non hai accertato che frenatura, veicoli e carico siano in regola.
      en: you had not made sure that braking, vehicles and load were in order.
    why:
      it: Nessun altro lo accerta al posto della scorta.
      en: Nobody else does it in the escort’s place.
  - id: marcia_a_vista
    deed: ml.depart
    when: ml_form_given()
    require: ml_driver_has('g')
    kind: omitted
    severity: critical
    source: IPC 2/14, Allegato 9
    text:
      it: nel modulo manca la riga g), la marcia a vista ai passaggi a livello.
      en: the form lacks line g), running on sight at level crossings.
    why:
      it: È dovuta a tutti i passaggi a livello incontrati, che possono essere aperti.
      en: It is due at every level crossing on the way, as they may be open.
  - id: segnale_da_rispettare
    deed: ml.depart
    when: ml_form_given() and signal
    require: ml_driver_has('f')
    kind: omitted
    severity: critical
    source: IPC Allegato 9
    text:
      it: la riga f) non indica il segnale al km {signal}.
      en: line f) does not name the signal at km {signal}.
    why:
      it: Un segnale di blocco che non è indicato lì non ha significato per il treno materiali.
      en: A block signal that is not named there means nothing to a materials train.
  - id: velocita_dei_veicoli
    deed: ml.depart
    when: ml_form_given() and speed
    require: ml_driver_has('d')
    kind: wrong_value
    severity: critical
    source: IPC Allegato 9
    text:
      it: la riga d) non limita il treno a {speed} km/h.
      en: line d) does not keep the train to {speed} km/h.
    why:
      it: Il macchinista va alla velocità che gli scrivi.
      en: The driver runs at the speed that you write.
  - id: percorso
    deed: ml.depart
    when: ml_form_given()
    require: ml_driver_has('a')
    kind: wrong_value
    severity: critical
    source: IPC Allegato 9
    text:
      it: la riga a) doveva dire da {origin} a {to}, sul binario {track}.
      en: line a) had to say from {origin} to {to}, on track {track}.
    why:
      it: Solo quel binario è interrotto, e sull’altro circolano i treni.
      en: Only that track is under possession, and trains run on the other.
