format: 1
id: cantieri/ripristino-velocita
title: {it: Ripristino della velocità, en: Restoring the speed}
source: IPC 17/2
roles: organizzatore
trigger: {event: gang.finished, when: line_is_fast() and cut_begun()}
let:
  other: gang_yet_to_consent()
steps:
  - id: benestare
    when: cut_begun()
    text: {it: Attendi il benestare scritto di ogni altro cantiere, en: Wait for every other worksite’s written consent}
    why:
      it: Chi si è inserito dopo di te lavora contando sul tuo abbattimento.
      en: Whoever came in after you is working on the strength of your cut.
    source: IPC 17/2
    severity: critical
    done: not other
  - id: chiavi
    after: benestare
    when: not cut_by_rbc()
    text: {it: Reinserisci le chiavi, en: Put the keys back}
    why: {it: Ripristina il codice chi lo ha abbattuto., en: Whoever cut the code restores it.}
    source: IPC 17/2
    do: {deed: cut.return_keys}
    done: not cut_begun()
    within: 600
  - id: fine_lavori
    after: benestare
    when: cut_by_rbc()
    text: {it: Conferma all’operatore RBC che i lavori sono terminati, en: Confirm to the RBC operator that the work is over}
    why:
      it: L’operatore annulla l’abbattimento solo su dispaccio di chi lo ha chiesto.
      en: The operator cancels the cut only on a dispatch from whoever asked for it.
    source: IPC 17/2
    do: {deed: message, channel: dispaccio, about: {to: Operatore RBC, formula: av_fine}}
    done: not cut_begun()
    within: 600
rules:
  - id: tutti_concordi
    deed: [cut.return_keys, message]
    when: cut_begun() and (not formula or formula == 'av_fine')
    require: not other
    kind: out_of_order
    severity: critical
    source: IPC 17/2
    text:
      it: velocità ripristinata senza il benestare scritto di {other}.
      en: the speed was restored without the written consent of {other}.
    why:
      it: Finché non lo scrive, l’altro cantiere può essere sul binario e avvistare contando su 160 km/h. A voce non vale.
      en: Until it writes, the other site may be on the track, sighting for 160 km/h. A spoken word does not count.
  - id: squadra_fuori
    deed: [cut.return_keys, message]
    when: cut_begun() and (not formula or formula == 'av_fine')
    require: not gang_on_track()
    severity: critical
    source: IPC 17/2
    text:
      it: velocità ripristinata con la tua squadra ancora sul binario.
      en: the speed was restored with your own gang still on the track.
    why:
      it: L’avvistamento è ammesso solo finché dura l’abbattimento.
      en: Lookout protection is allowed only for as long as the cut lasts.
