format: 1
id: cantieri/deviatoio-dm
title: {it: Nulla osta a lavori in stazione, en: Allowing work in the station}
source: IPC 18/7, 18/9
roles: dm
trigger: {event: [job.request_received, job.lever_out_received]}
let:
  agent: job_detail('agent')
  points: job_detail('points')
steps:
  - id: assenso
    optional: yes
    when: not job_granted_from()
    text: {it: "Rispondi a {agent}", en: "Answer {agent}"}
    why: {it: È una cortesia e non è il nulla osta., en: It is a courtesy and is not the nulla osta.}
    source: IPC 18/7
    severity: minor
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =agent, formula: staz_va_bene}}
  - id: nulla_osta
    when: job_requested()
    text: {it: "Rilascia a {agent} il nulla osta scritto", en: "Give {agent} the written nulla osta"}
    why: {it: Deve indicare da quale momento il lavoro può iniziare., en: It must state the moment from which work may start.}
    source: IPC 18/7
    do: {deed: job.grant, fill: {deviatoio: =points, dalle: =job_may_start_at()}}
    ready: reached(began + 120)
    done: job_granted_from()
  - id: posizione
    when: lever_notified()
    text: {it: Stabilisci la posizione degli aghi, en: Lay down the position of the blades}
    why: {it: Resteranno immobilizzati così., en: That is how they will be held.}
    source: IPC 18/9
    do: {deed: job.hold_in, fill: {deviatoio: =points, posizione: "=job_detail('position')"}}
    done: blades_ordered()
rules:
  - id: misure_di_sicurezza
    deed: route.command
    require: not route_meets_job(route)
    severity: critical
    source: IPC 18/7
    text: {it: l’itinerario impegna il deviatoio in lavorazione., en: the route needs the points that are under work.}
    why:
      it: Le misure di sicurezza restano ferme finché non è confermato che l’impedimento è cessato.
      en: The safety measures stand until it is confirmed that the impediment has ceased.
