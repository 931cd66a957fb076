#it Provalo con: vialibera play NAME/primo
#en Try it with: vialibera play NAME/primo
format: 1
ruleset: NAME
title: {it: Al casello, en: At the crossing}
source: PL 1-2
roles:
  casellante: {post: Casello}
briefing:
  it: A ogni annuncio chiudi le barriere, poi conferma la chiusura per quel treno.
  en: At each announcement close the barriers, then confirm the closure for that train.
objective: {it: Proteggi tutti i treni., en: Protect every train.}
goals: all_reported
start: 8:00
end: 8:15
vary: {minutes: 9}
#it Un campo di questo plugin: vedi CrossingFields.
#en A field of this plugin: see CrossingFields.
announcements:
  - 8:01
  - 8:08
