format: 1
ruleset: cantieri
order: 120
title: {it: Rallentamento improvviso, en: A sudden slowdown}
source: IPC 5/1, 18/5
layout: fontanile
line: {block: bca}
roles:
  agente: {post: Ferri, title: {it: Agente della linea, en: Track agent}}
briefing:
  it: >-
    Sei Ferri, in visita alla linea presso $to. Trovi un tratto di binario che regge ancora i treni, ma solo a bassa
    velocità, e nessuno ne è avvisato. Hai il telefono portatile, bandiere rosse e torce, ma non i segnali di
    rallentamento. Progressive, velocità e limiti delle stazioni sono nella Scheda.
  en: >-
    You are Ferri, walking the line near $to. You find a length of track that will still carry trains, but only slowly,
    and nobody has been advised. You have the portable telephone, red flags and flares, but no slowdown signals. The
    kilometres, the speed and the stations’ limits are on the Sheet.
objective:
  it: Fai passare ogni treno alla velocità giusta; appena le norme lo consentono, togli la protezione e vai.
  en: Get every train over it at the right speed; as soon as the rules allow, lift the protection and go.
goals: slowdown_handed_over
start: "14:00"
end: "15:15"
vary:
  minutes: 25
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "16.86", b: "17.08", c: "17.34", d: "17.50", speed: "30"}
    - {from: Fontanile, to: Borgo Pace, a: "2.88", b: "3.06", c: "2.46", d: "2.64", speed: "20"}
    - {from: Borgo Pace, to: Fontanile, a: "17.04", b: "17.22", c: "17.38", d: "17.46", speed: "20"}
    - {from: Fontanile, to: Borgo Pace, a: "2.78", b: "2.94", c: "2.42", d: "2.58", speed: "30"}
slowdown:
  from: $from
  to: $to
  km: [$a, $b]
  what: {it: La massicciata ha ceduto sotto un binario., en: The ballast has sunk under one track.}
  speed: $speed
  minutes: 22
trains:
  - {number: 2411, from: $from, to: $to, time: "14:10", repeat: {every: 14, times: 5}}
  - {number: 2612, from: $to, to: $from, time: "14:06", repeat: {every: 30, times: 2}}
branches:
  piena-linea:
    explanation:
      it: Il difetto era in piena linea, e servivano le conferme scritte di entrambe le stazioni. Quella di $from ha tardato.
      en: The defect was on the open line, so both stations had to confirm in writing. $from was slow to.
    slowdown: {slow_to_confirm: $from}
  entro-i-segnali:
    explanation:
      it: Il difetto era tra il segnale di protezione e gli scambi, quindi in stazione. Bastava la conferma di $to.
      en: The defect lay between the home signal and the points, so within the station. Only $to had to confirm.
    slowdown:
      km: [$c, $d]
      slow_to_confirm: $to
