format: 1
id: cantieri/ostacolo-rimosso
title: {it: Ripresa della circolazione, en: Resuming traffic}
source: IPC 2/22, 3/6
roles: agente-linea
trigger: {event: spot.removed}
let:
  nearer: obstacle_station('nearer')
  farther: obstacle_station('farther')
steps:
  - id: autorizza
    text: {it: "Autorizza {nearer} alla ripresa con dispaccio", en: "Send {nearer} a dispatch authorising traffic to resume"}
    why:
      it: Dopo un’interruzione accidentale la ripresa si autorizza per iscritto alla stazione più vicina, con le sue modalità.
      en: After an accidental blockage the nearest station is authorised in writing to resume, and told on what terms.
    source: IPC 2/22
    do: {deed: message, channel: dispaccio, about: {to: =nearer, formula: ost_ripresa}, values: {modalita: SERVIZIO NORMALE}}
    ready: telephone_at_hand()
    done: resumption_authorised(nearer)
    within: 600
  - id: informa
    text: {it: "Informa {farther} che l’ostacolo è rimosso", en: "Tell {farther} that the obstacle is gone"}
    why:
      it: Entrambe le stazioni limitrofe devono sapere subito della rimozione, e a quali condizioni si riprende.
      en: Both neighbouring stations must know of the removal at once, and on what terms traffic resumes.
    source: IPC 3/6
    do:
      - {deed: message, channel: voce, about: {to: =farther, formula: ost_rimosso}, values: {modalita: SERVIZIO NORMALE}}
      - {deed: message, about: {to: =farther, formula: ost_rimosso}, values: {modalita: SERVIZIO NORMALE}}
      - {deed: message, about: {to: =farther, formula: ost_ripresa}, values: {modalita: SERVIZIO NORMALE}}
    ready: telephone_at_hand()
    done: removal_reported(farther)
    within: 600
  - id: togli
    text: {it: Togli i segnali e il dispositivo, en: Take in the signals and the device}
    why: {it: Finché restano esposti continuano a fermare i treni., en: They go on stopping trains for as long as they are out.}
    source: IPC 2/22
    severity: minor
    illustrative: yes
    do: {deed: spot.withdraw}
    done: spot_left()
