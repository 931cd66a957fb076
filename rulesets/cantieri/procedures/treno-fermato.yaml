format: 1
id: cantieri/treno-fermato
title: {it: Treno fermato in linea, en: A train stopped on the line}
source: IPC 3/3, 5/1
roles: agente-linea
trigger: {event: spot.train_stopped, params: train}
let:
  speed: spot_detail('speed')
until: spot_left()
steps:
  - id: chiarimenti
    when: spot_is_obstacle()
    text: {it: "Spiega la fermata al macchinista del treno {train}", en: "Tell the driver of train {train} why you stopped it"}
    why:
      it: Chi ha ordinato la fermata si porta alla locomotiva e dà i chiarimenti del caso.
      en: Whoever ordered the stop goes to the engine and gives the explanation due.
    source: IPC 3/3
    do: {deed: spot.explain, about: {treno: =train}}
    done: driver_told(train)
  - id: prescrizioni
    when: not spot_is_obstacle()
    text: {it: "Prescrivi {speed} km/h sul tratto al treno {train}", en: "Order train {train} to keep to {speed} km/h over the stretch"}
    why:
      it: Il macchinista non sa nulla del rallentamento, e riparte solo con le prescrizioni di chi lo ha fermato.
      en: The driver knows nothing of the slowdown, and goes on only with the orders of whoever stopped the train.
    source: IPC 5/1
    do:
      deed: spot.prescribe
      about: {treno: =train}
      fill: {velocita: =speed, dal: "=spot_detail('from')", al: "=spot_detail('to')"}
    done: driver_ordered(train)
    within: 600
rules:
  - id: prescrizione_esatta
    deed: spot.prescribe
    when: not spot_is_obstacle()
    require: slowdown_order_covers(velocita, dal, al)
    kind: wrong_value
    severity: critical
    source: IPC 5/1
    text:
      it: la prescrizione non tiene il treno a {speed} km/h su tutto il tratto.
      en: the order does not keep the train to {speed} km/h over the whole stretch.
    why: {it: Il macchinista fa ciò che gli prescrivi., en: The driver does what you order.}
