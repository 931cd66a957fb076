# The time, the weights and the marks are ours: the regulations set none.
format: 1
title: {it: Circolazione dei treni, en: Train working}
minutes: 75
pass_mark: 70
parts:
  - id: scritto
    questions: circolazione
    draw: {1: 4, 2: 5, 3: 1}
    minimum: 60
  - id: pratica-1
    levels: circolazione/itinerari
  - id: pratica-2
    levels: circolazione/dispacci
