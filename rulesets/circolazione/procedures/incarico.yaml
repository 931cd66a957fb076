format: 1
id: circolazione/incarico
title: {it: Dispaccio da trasmettere, en: A dispatch to send}
source: IPC 4/4, 4/6 a
trigger: {event: errand, params: [errand, to, text, formula, figures]}
steps:
  - id: trasmetti
    text: {it: "Trasmetti a {to} con dispaccio: {text}", en: "Send {to} a dispatch: {text}"}
    why:
      it: Solo una comunicazione scritta, registrata e numerata è un dispaccio. A voce non ne resta traccia.
      en: Only a written, registered and numbered message is a dispatch. By voice it leaves no trace.
    source: IPC 4/4
    do:
      - {deed: message, channel: dispaccio, about: {to: =to, formula: =formula}, values: {figures: =figures}, fill: {formula: libero, text: =text}}
      - {deed: message, channel: dispaccio, about: {to: =to, figures: =figures}}
    done: errand_done(errand)
    within: 300
