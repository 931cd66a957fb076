format: 1
id: cantieri/deviatoio-dm-manovra
title: {it: Manovra chiesta da un cantiere, en: A throw asked for by a worksite}
source: IPC 18/8
roles: dm
trigger:
  event: [voice, dispatch.accepted]
  when: formula == 'staz_chiedi_manovra' and reached(job_granted_from()) and not job_detail('by_hand')
let:
  points: job_detail('points')
abort: not job_granted_from()
steps:
  - id: manovra
    text: {it: "Manovra il deviatoio {points}", en: "Throw points {points}"}
    why: {it: Nessuno può farlo senza di te., en: Nobody may do it without you.}
    source: IPC 18/8
    do: {deed: points.move, fill: {points: =points}}
