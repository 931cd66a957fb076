#it Da qui vengono valutazione, suggerimenti e soluzione modello. Tutti i campi sono in docs/procedures.md.
#en Grading, hints and the model solution all come from this. docs/procedures.md lists every field.
format: 1
id: NAME/passaggio
title: {it: Protezione di un treno, en: Protecting a train}
source: PL 1-2
roles: casellante
#it Ogni annuncio apre un’istanza, per quel treno.
#en Each announcement opens an instance, for that train.
trigger: {event: crossing.announced, params: train}
steps:
  - id: chiudi
    text: {it: Chiudi le barriere, en: Close the barriers}
    why: {it: La strada va sbarrata prima che il treno parta., en: The road is barred before the train leaves.}
    source: PL 1
    severity: critical
    do: {deed: crossing.close}
    within: 120
  - id: conferma
    #it Si impone solo l’ordine scritto in «after».
    #en Only the order written in “after” is imposed.
    after: chiudi
    text: {it: "Conferma la chiusura per il treno {train}", en: "Confirm the closure for train {train}"}
    why: {it: Il treno parte su questa parola., en: The train leaves on this word.}
    source: PL 2
    #it I campi in «values» devono essere giusti.
    #en The fields in “values” must be right.
    do: {deed: crossing.report, values: {treno: =train}}
    done: reported(train)
    within: 120
