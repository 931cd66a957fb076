format: 1
ruleset: cantieri
order: 100
title: {it: Tolta tensione, en: Power off}
source: IPC 18/13-14
layout: fontanile
roles:
  titolare: {post: Titolare, title: {it: Titolare dell’interruzione, en: Holder of the possession}}
briefing:
  it: >-
    Hai un’interruzione programmata tra $from e $to, per un lavoro a ridosso della linea di contatto. La Scheda dice chi
    lo esegue e chi è abilitato a far togliere la tensione. Tabelle e avvistamento per il binario attiguo sono già
    predisposti.
  en: >-
    You have a programmed possession between $from and $to, for work close to the contact line. The Sheet says who does
    it and who is qualified to have the power taken off. The boards, and the lookouts for the adjacent track, are in
    place.
objective:
  it: Fai eseguire il lavoro a linea disalimentata, poi fai ridare tensione e restituisci il binario.
  en: Get the work done with the line dead, then have the power restored and hand the track back.
goals: [possession_used, track_returned, dispatches_done]
begin: "08:00"
start: "08:04"
end: "09:40"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36", n: "14", date: 12/03, agent: Neri, firm: Edilfer}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10", n: "27", date: 05/10, agent: Riva, firm: Lineasud}
    - {from: Fontanile, to: Borgo Pace, a: "6.86", b: "6.92", n: "8", date: 21/06, agent: Sala, firm: Valmont}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Ripristino dell’intradosso di un cavalcavia, en: Repairing the underside of an overbridge}
  plant: heavy
  minutes: 15
  organiser: Titolare
  regime: interruzione
  prepared: [lookouts, boards]
programme: {number: $n, date: $date, station: $from, after: 2411, from: "08:06", until: "09:20"}
trains:
  - {number: 2411, from: $from, to: $to, time: "08:06"}
  - {number: 2612, from: $to, to: $from, time: "08:28"}
  - {number: 2813, from: $from, to: $to, time: "09:25"}
branches:
  personale-fs:
    explanation:
      it: Con personale FS bastano i dispacci con l’agente abilitato. Si comincia solo dopo la sua conferma scritta.
      en: With railway staff the dispatches with the qualified agent are enough. Work starts only on the written confirmation.
    power_off: {agent: $agent}
  appaltatore:
    explanation:
      it: >-
        Con un appaltatore serviva anche il Man. 6.05: consegnato prima del lavoro, e riavuto prima di chiedere la
        rialimentazione. Quando il caposquadra ha detto di aver finito, c’era ancora qualcuno presso i conduttori.
      en: >-
        With a contractor Man. 6.05 was needed too: handed over before the work, and back in hand before asking for
        power. When the foreman said that they had finished, someone was still by the wires.
    power_off: {agent: $agent, contractor: $firm, lingers: 8}
