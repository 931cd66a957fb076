format: 1
id: circolazione/serve-dispaccio
title: {it: Formula detta a voce, en: A formula given by voice}
source: IPC 4/4
trigger: {event: voice, params: [sender, text], when: formal}
steps:
  - id: rifiuta
    optional: yes
    text: {it: "Chiedi a {sender} di trasmetterlo con dispaccio", en: "Ask {sender} to send it as a dispatch"}
    why:
      it: Ciò che deve essere registrato non vale se è detto soltanto a voce.
      en: What has to be registered does not count if it is only spoken.
    source: IPC 4/4
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: serve_dispaccio}}
