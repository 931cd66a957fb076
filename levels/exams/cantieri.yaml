# The time, the weights and the marks are ours: the regulations set none.
format: 1
title: {it: Protezione dei cantieri, en: Worksite protection}
minutes: 90
pass_mark: 70
parts:
  - id: scritto
    questions: cantieri
    draw: {1: 3, 2: 5, 3: 2}
    minimum: 60
  - id: pratica-1
    levels:
      - cantieri/avvistamento
      - cantieri/avvistamento-telefonico
      - cantieri/binario-attiguo
  - id: pratica-2
    levels:
      - cantieri/tabelle
      - cantieri/visibilita-ridotta
