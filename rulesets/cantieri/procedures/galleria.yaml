format: 1
id: cantieri/galleria
title: {it: Cantiere in galleria, en: A worksite in a tunnel}
source: IPC 14/9
roles: organizzatore
trigger: {event: site.known, when: site_in_tunnel()}
let:
  lookouts: regime() and regime() != 'INTERRUZIONE'
abort: work_finished()
until: work_finished()
steps:
  - id: maggiori_cautele
    when: lookouts and regime_works()
    text: {it: Consegna anche la sirena, en: Issue the siren as well}
    why:
      it: In galleria l’avvistamento vuole sempre maggiori cautele, con segnalazioni in più dove è possibile.
      en: In a tunnel, lookout protection always calls for greater caution, with further warning devices where possible.
    source: IPC 14/9
    illustrative: yes
    do: {deed: site.equip, about: {mezzo: SIRENA}, fill: {chi: Tutti}}
    ready: chain_whole()
    done: warner_has_siren()
rules:
  - id: ricovero_e_visibilita
    deed: work.start
    when: site_in_tunnel() and lookouts and regime_allowed()
    require: regime_works()
    severity: critical
    source: IPC 14/9
    text:
      it: in questa galleria nessun avvistamento dà il tempo di ricoverarsi. Serviva l’interruzione.
      en: in this tunnel no sighting gives the time to take refuge. A possession was due.
    why:
      it: >-
        In galleria l’avvistamento non è vietato, ma si sceglie in base ai ricoveri che ci sono davvero, alla difficoltà
        di liberare il binario e alla visibilità effettiva.
      en: >-
        Lookout protection is not banned in a tunnel, but is chosen on the refuges that are really there, on how hard it
        is to clear the track and on the actual visibility.
  - id: segnalazione_integrativa
    deed: work.start
    when: site_in_tunnel() and lookouts and regime_works() and chain_whole()
    require: warner_has_siren()
    kind: omitted
    severity: major
    source: IPC 14/9
    illustrative: yes
    text:
      it: in galleria l’avvisatore ha solo i mezzi che userebbe all’aperto.
      en: in a tunnel the warner has only what would be used in the open.
    why:
      it: Servono sempre maggiori cautele, con sistemi ottici e acustici anche integrativi. Qui li rappresenta la sirena.
      en: Greater caution is always due, with visual and audible systems, extra ones too. Here the siren stands for them.
