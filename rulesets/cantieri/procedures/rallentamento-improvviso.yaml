format: 1
id: cantieri/rallentamento-improvviso
title: {it: Rallentamento improvviso, en: A sudden slowdown}
source: IPC 5/1, 18/5
roles: agente-linea
trigger: {event: spot.defect}
let:
  side: side_to_protect()
  target: stop_signal_km(side)
until: spot_left() and slowdown_confirmed()
steps:
  - id: corto_circuito
    when: shunt_issued() and not spot_measures_begun() and not spot_left()
    text: {it: Applica il dispositivo di corto circuito, en: Apply the shorting device}
    why:
      it: Con blocco automatico o radio si applica subito per ogni anormalità che può compromettere la sicurezza.
      en: With automatic or radio block it is applied at once for any trouble that may endanger traffic.
    source: IPC 3/4
    severity: critical
    do: {deed: spot.shunt, fill: {binario: "=spot_detail('track')"}}
    done: spot_shunted()
  - id: vai
    after: corto_circuito
    text: {it: "Corri alla distanza regolamentare", en: "Run out to the regulation distance"}
    detail: {it: "verso {side}, km {target}", en: "towards {side}, km {target}"}
    why:
      it: I treni non sono avvisati del rallentamento, e vanno fermati prima che vi arrivino.
      en: Trains have not been advised of the slowdown, and must be stopped before they reach it.
    source: IPC 5/1
    severity: critical
    do: {deed: spot.walk, fill: {km: =target}}
    done: not side or bound_for_signal(side) or spot_left()
  - id: segnale
    text: {it: "Esponi il segnale di arresto", en: "Set the stop signal"}
    detail: {it: "lato {side}", en: "{side} side"}
    why:
      it: Il punto va protetto finché le stazioni non confermano. I 1.200 m sono un valore illustrativo.
      en: The spot is protected until the stations confirm. The 1,200 m are an illustrative figure.
    source: IPC 5/1
    severity: critical
    do: {deed: spot.signal}
    ready: bound_for_signal(side) and not agent_walking()
    done: not side or spot_left()
  - id: conferme
    text: {it: Presenzia il punto fino alla conferma scritta, en: Stay at the spot until the written confirmation}
    why:
      it: Serve il dispaccio di entrambe le stazioni attigue, o della sola stazione in cui il rallentamento ricade.
      en: It takes a dispatch from both neighbouring stations, or from the one within which the slowdown lies.
    source: IPC 5/1
    severity: critical
    done: slowdown_confirmed()
  - id: lascia
    after: [segnale, conferme]
    text: {it: Togli la protezione e lascia il posto, en: Lift the protection and leave the spot}
    why:
      it: D’ora in poi i treni sono avvisati dalle stazioni, e non c’è più motivo di fermarli.
      en: From now on the stations advise the trains, and there is no more reason to stop them.
    source: IPC 5/1
    severity: minor
    do: {deed: spot.withdraw}
    ready: not driver_awaits_orders()
    done: spot_left()
rules:
  - id: fino_alla_conferma
    deed: spot.withdraw
    when: not spot_is_obstacle()
    require: slowdown_confirmed()
    kind: out_of_order
    severity: critical
    source: IPC 5/1
    text:
      it: hai lasciato il punto senza la conferma scritta di ogni stazione interessata.
      en: you left the spot without the written confirmation of every station concerned.
    why:
      it: Fino a quella conferma un treno può arrivare senza sapere nulla. Una parola detta a voce non vale.
      en: Until that confirmation a train may come that knows nothing. A spoken word does not count.
