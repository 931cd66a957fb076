format: 1
ruleset: circolazione
order: 20
title: {it: Dispacci e collazionamento, en: Dispatches and read-backs}
source: IPC 4/4-7
layout: valdora
roles:
  dm: {post: Valdora, title: {it: Dirigente movimento, en: Station master}}
briefing:
  it: >-
    Sei il DM di Valdora, e oggi lavori soprattutto al telefono. Un dispaccio si registra nel protocollo, che gli
    assegna un numero progressivo e uno saltuario (per esempio 07/32). Chi lo riceve lo ripete per intero (Collaziona) e
    chiude con il numero del proprio protocollo: è il numero di controllo. Chi ha trasmesso ascolta, corregge se occorre,
    poi conferma e registra quel numero. L’Ufficio movimento ti passerà dei dispacci da trasmettere. C’è anche un treno
    da ricevere e inoltrare.
  en: >-
    You are the DM at Valdora, and today’s work is mostly on the telephone. A dispatch goes into the register, which
    gives it a progressive and a random number (07/32, say). The receiver reads all of it back (Read-back) and ends with
    the number from their own register: the control number. The sender listens, corrects if need be, then confirms and
    registers that number. The traffic office will hand you dispatches to send. There is also a train to receive and
    send on.
objective:
  it: Porta a termine ogni dispaccio, in arrivo e in partenza, e inoltra il treno.
  en: See every dispatch through, incoming and outgoing, and send the train on.
goals: [dispatches_done, trains_run]
start: "08:00"
end: "08:30"
vary:
  minutes: 9
  numbers: yes
  places:
    - {back: Sant’Elmo, ahead: Roccalta, beyond: Altavilla}
    - {back: Roccalta, ahead: Sant’Elmo, beyond: Marina}
trains:
  - {number: 2419, from: $back, to: $beyond, time: "08:03", stops: [{at: Valdora}]}
  - {number: 2652, from: $beyond, to: $ahead, time: "08:45"}
faults:
  - {kind: delay, train: 2419, minutes: 8}
dispatches:
  - {at: "08:00:30", from: $back, to: Valdora, text: TRENO 2419 VIAGGIA CON 8 MINUTI DI RITARDO}
  - {at: "08:04", from: Valdora, to: $ahead, text: TRENO 2419 VIAGGIA CON 8 MINUTI DI RITARDO}
  - {at: "08:08", from: Valdora, to: $ahead, text: TRENO 2652 ATTENDE COINCIDENZA CON TRENO 2419}
branches:
  linea-chiara:
    explanation:
      it: "Le ripetizioni erano tutte esatte e complete: bastava confermarle."
      en: "Every read-back was right and complete: confirming them was enough."
  prima-cifra-errata:
    explanation:
      it: $ahead ha capito male una cifra del primo dispaccio, e l’ha ripetuta sbagliata.
      en: $ahead misheard a digit of the first dispatch, and read it back wrong.
    noise: [{post: $ahead, dispatch: 1}]
  seconda-cifra-errata:
    explanation:
      it: Due cifre si sono perse sulla linea, una verso di te e una nel secondo dispaccio per $ahead.
      en: Two digits were garbled on the line, one on its way to you and one in the second dispatch for $ahead.
    noise: [{post: Valdora, dispatch: 1}, {post: $ahead, dispatch: 2}]
  senza-numero:
    explanation:
      it: $ahead ha ripetuto il primo dispaccio senza dare il numero di controllo.
      en: $ahead read the first dispatch back without giving the control number.
    slips: [{post: $ahead, step: collaziona, values: {number: ""}}]
