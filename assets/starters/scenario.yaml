#it Uno scenario descrive la situazione, non la soluzione: a valutare sono le procedure.
#it Dopo ogni modifica: vialibera check QUESTO-FILE. Tutti i campi sono in docs/levels.md.
#en A scenario describes the situation, not the solution: the procedures do the grading.
#en After each change: vialibera check THIS-FILE. docs/levels.md lists every field.
format: 1
ruleset: circolazione
#it Un testo può essere in una lingua sola, o in entrambe come qui.
#en A text may be in one language, or in both as here.
title: {it: Il mio scenario, en: My scenario}
#it Gli articoli che insegna.
#en The articles that it teaches.
source: RCT 5/3-4
#it Il nome di un impianto. Per farne uno tuo: vialibera new layout NOME.
#en The name of a layout. To make your own: vialibera new layout NAME.
layout: valdora
#it Dove siede l’allievo. Gli altri posti li tiene il programma.
#en Where the trainee sits. The program runs the other posts.
roles:
  dm: {post: Valdora}
#it Consegne e obiettivo non devono svelare la variante.
#en Neither briefing nor objective should give the branch away.
briefing:
  it: Sei il DM di Valdora. Ricevi e inoltra il treno 2419, che viene da Sant’Elmo.
  en: You are the DM at Valdora. Receive and send on train 2419, which comes from Sant’Elmo.
objective:
  it: Il treno non deve fermarsi ai segnali.
  en: The train must not be stopped at a signal.
#it Ciò che deve essere vero alla fine.
#en What must be true at the end.
goals: trains_run
start: 8:00
end: 8:25
#it A ogni tentativo gli orari slittano fino a 9 minuti e i treni cambiano numero.
#en In each attempt the times move by up to 9 minutes, and the trains get other numbers.
vary: {minutes: 9, numbers: yes}
trains:
  - number: 2419
    from: Sant’Elmo
    to: Altavilla
    time: 8:03
    stops:
      - {at: Valdora, track: I}
#it Situazioni che si somigliano e chiedono passi diversi. Ogni tentativo ne estrae una.
#en Situations that look alike and need different steps. Each attempt draws one.
branches:
  regolare:
    explanation: {it: Il binario previsto era libero., en: The booked track was clear.}
  binario-occupato:
    explanation: {it: Sul binario previsto sostavano dei rotabili., en: Vehicles stood on the booked track.}
    faults:
      - {kind: stabled, station: Valdora, track: I}
