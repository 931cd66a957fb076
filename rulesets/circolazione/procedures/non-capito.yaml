format: 1
id: circolazione/non-capito
title: {it: Comunicazione non compresa, en: A message not understood}
source: IPC 4/6 a
trigger: {event: [voice, dispatch.accepted], params: [sender, text], when: "formula == 'libero'"}
steps:
  - id: chiedi
    optional: yes
    text: {it: "Chiedi a {sender} di ripetere", en: "Ask {sender} to say it again"}
    why: {it: "Non si agisce su ciò che non si è capito.", en: "Nobody acts on what they have not understood."}
    source: IPC 4/6
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: non_capito}}
