# The time, the weights and the marks are ours: the regulations set none.
format: 1
title: {it: Linee banalizzate, en: Bidirectional lines}
minutes: 90
pass_mark: 70
parts:
  - id: scritto
    questions: banalizzate
    draw: {1: 3, 2: 4, 3: 3}
    minimum: 60
  - id: pratica-1
    levels: banalizzate/binario-unico
  - id: pratica-2
    levels:
      - banalizzate/esclusione-cdb-guasto
      - banalizzate/inversione-cdb-guasto
