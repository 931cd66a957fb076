# The time, the weights and the marks are ours: the regulations set none.
format: 1
title: {it: Protezione dei cantieri, en: Worksite protection}
minutes: 135
pass_mark: 70
parts:
  - id: scritto
    questions: cantieri
    draw: {1: 3, 2: 5, 3: 2}
    minimum: 60
  - id: pratica-1  # Lookouts
    levels:
      - cantieri/avvistamento
      - cantieri/tabelle
      - cantieri/scelta-regime
      - cantieri/visibilita-ridotta
      - cantieri/avvistamento-telefonico
      - cantieri/binario-attiguo
  - id: pratica-2  # Possessions
    levels:
      - cantieri/interruzione-programmata
      - cantieri/intervallo-orario
      - cantieri/prolungamento
      - cantieri/tolta-tensione
  - id: pratica-3  # The line
    levels:
      - cantieri/alta-velocita
      - cantieri/in-stazione
      - cantieri/rallentamento-improvviso
      - cantieri/ostacolo
      - cantieri/treno-materiali
