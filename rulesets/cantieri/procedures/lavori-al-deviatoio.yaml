format: 1
id: cantieri/lavori-al-deviatoio
title: {it: Lavori a un deviatoio in stazione, en: Work on points in a station}
source: IPC 14/8, 18/7-10
roles: organizzatore-stazione
trigger: {event: job.known}
let:
  points: job_detail('points')
  by_hand: job_detail('by_hand')
  moment: clock(job_granted_from())
  position: blades_ordered()
abort: job_started()
steps:
  - id: richiesta
    text:
      it: Chiedi al DM con M.40 il nulla osta per il deviatoio {points}
      en: Ask the DM on an M.40 for the nulla osta for points {points}
    why:
      it: Il DM va informato prima, con le soggezioni che il lavoro porta al servizio, e per iscritto (IPC 14/8).
      en: The DM is told beforehand, with what the work means for the station’s working, and in writing (IPC 14/8).
    source: IPC 18/7
    do:
      deed: job.request
      values: {soggezione: DEVIATOIO NON PERCORRIBILE}
      fill: {deviatoio: =points, minuti: "=job_detail('minutes')"}
    done: job_requested()
  - id: chiama_operaio
    when: not by_hand
    text: {it: Chiedi l’intervento dell’operaio IE, en: Ask the signalling maintainer to attend}
    why:
      it: A un deviatoio centralizzato, e ovunque si tocchino gli impianti di sicurezza, non si lavora senza di lui.
      en: Centralised points, and anything that touches the signalling, are not worked on without them.
    source: IPC 18/9-10
    do:
      - {deed: message, channel: voce, about: {to: Operaio IE, formula: staz_intervento}, fill: {deviatoio: =points}}
      - {deed: message, about: {to: Operaio IE, formula: staz_intervento}}
    done: maintainer_called()
  - id: avviso_manovra
    when: by_hand
    text:
      it: Avvisa il DM per iscritto che l’apparecchio di manovra sarà inefficiente
      en: Give the DM written notice that the lever will be out of use
    why:
      it: Il DM deve stabilire in quale posizione gli aghi resteranno immobilizzati.
      en: The DM must lay down the position in which the blades are to be held.
    source: IPC 18/9
    do: {deed: job.lever_out, fill: {deviatoio: =points}}
    done: lever_notified()
  - id: nulla_osta
    text: {it: Attendi il nulla osta scritto e il momento che indica, en: Wait for the written nulla osta and for its moment}
    why:
      it: Fino a quel momento il DM continua a mandare treni sul deviatoio.
      en: Until that moment the DM goes on sending trains over the points.
    source: IPC 18/7
    severity: critical
    done: reached(job_granted_from())
  - id: operaio
    when: not by_hand
    text: {it: Attendi l’operaio IE, en: Wait for the signalling maintainer}
    why: {it: Averlo chiamato non basta., en: Having called them is not enough.}
    source: IPC 18/9
    severity: critical
    done: maintainer_attends()
  - id: immobilizza
    when: by_hand
    text: {it: Immobilizza gli aghi nella posizione stabilita dal DM, en: Clamp the blades in the position that the DM laid down}
    why:
      it: Senza l’apparecchio di manovra nulla trattiene gli aghi, se non l’apposito dispositivo.
      en: With the lever gone nothing holds the blades but the clamp.
    source: IPC 18/9
    severity: critical
    do: {deed: job.clamp, fill: {posizione: =position}}
    ready: position
    done: position and blades_clamped() == position
  - id: inizia
    text: {it: Fai iniziare il lavoro, en: Have the work start}
    why: {it: Tutte le condizioni sono soddisfatte., en: Every condition is met.}
    source: IPC 18/7
    do: {deed: job.start}
rules:
  - id: nulla_osta_scritto
    deed: job.start
    require: job_granted_from()
    kind: out_of_order
    severity: critical
    source: IPC 18/7
    text: {it: lavoro iniziato senza il nulla osta scritto del DM., en: work began without the DM’s written nulla osta.}
    why:
      it: Solo con quello il DM tiene treni e manovre lontani dal deviatoio. Un assenso a voce non vale.
      en: Only with it does the DM keep trains and shunting off the points. Spoken agreement does not count.
  - id: dal_momento_indicato
    deed: job.start
    when: job_granted_from()
    require: reached(job_granted_from())
    kind: out_of_order
    severity: critical
    source: IPC 18/7
    text:
      it: lavoro iniziato prima delle {moment}, il momento concesso dal DM.
      en: work began before {moment}, the moment that the DM allowed.
    why:
      it: Il nulla osta vale a partire dal momento che indica, e prima possono passare treni.
      en: The nulla osta holds from the moment that it states, and trains may pass before then.
  - id: con_l_operaio
    deed: job.start
    when: not by_hand
    require: maintainer_attends()
    kind: out_of_order
    severity: critical
    source: IPC 18/9-10
    text:
      it: lavoro iniziato a un deviatoio centralizzato senza l’operaio degli Impianti Elettrici.
      en: work began on centralised points without the signalling maintainer.
    why:
      it: Anche un piccolo intervento può pregiudicare la sicurezza degli istradamenti, e nessuno può sostituirsi a lui.
      en: Even a small job can make routes unsafe, and nobody may stand in for them.
  - id: aghi_immobilizzati
    deed: job.start
    when: by_hand
    require: position and blades_clamped() == position
    kind: omitted
    severity: critical
    source: IPC 18/9
    text:
      it: gli aghi non sono immobilizzati in una posizione stabilita dal DM dopo il tuo avviso scritto.
      en: the blades are not clamped in a position that the DM laid down on your written notice.
    why:
      it: Con l’apparecchio di manovra inefficiente gli aghi possono muoversi sotto un treno.
      en: With the lever out of use the blades can move under a train.
  - id: posizione_del_dm
    deed: job.clamp
    require: posizione == position
    kind: wrong_value
    severity: critical
    source: IPC 18/9
    text: {it: il DM non ha stabilito questa posizione., en: the DM has not laid down this position.}
    why: {it: Posizione e fissaggio si cambiano solo su sua indicazione., en: Position and clamping change only on the DM’s word.}
  - id: mai_da_soli
    deed: job.throw
    require: "False"
    severity: critical
    source: IPC 18/8
    text: {it: hai manovrato il deviatoio senza il DM., en: you threw the points without the DM.}
    why:
      it: Per nessun motivo un deviatoio si manovra senza l’intervento del dirigente che ne risponde, o di un suo incaricato.
      en: Points are never thrown, for any reason, except through the station master responsible or their delegate.
  - id: impedimento_cessato
    deed: job.ceased
    when: job_started()
    require: job_finished()
    severity: critical
    source: IPC 18/7
    text:
      it: hai dichiarato cessato l’impedimento con il lavoro ancora in corso.
      en: you declared the impediment over with the work still going on.
    why:
      it: A quella conferma il DM toglie le misure di sicurezza e manda i treni.
      en: On that confirmation the DM lifts the safety measures and sends trains.
