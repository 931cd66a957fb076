# An invented fast line, long enough for trains to reach full speed well before its middle.
format: 1
name: {it: Direttissima del Piano, en: The Piano direct line}
speed: 200
speed_a: 140
block: ba
working: reversible
ends: [Ponente, Levante]
stations:
  - {name: Campolungo, km: 2.0}
  - {name: Torre Alta, km: 31.0}
stretches:
  - {between: [Campolungo, Torre Alta], sections: 20}
terrain:
  - {kind: cutting, km: [12.2, 12.7]}
  - {kind: curve, km: [20.4, 21.4]}
  - {kind: landmark, km: 12.9, name: Antenna}
  - {kind: landmark, km: 13.4, name: Sottopasso}
  - {kind: landmark, km: 13.9, name: Cabina TE}
  - {kind: landmark, km: 14.4, name: Canale}
  - {kind: landmark, km: 14.8, name: Cavalcavia}
  - {kind: landmark, km: 15.3, name: Garitta}
  - {kind: landmark, km: 15.7, name: Barriera}
  - {kind: landmark, km: 16.2, name: Traliccio}
  - {kind: landmark, km: 16.6, name: Tombino}
  - {kind: landmark, km: 17.1, name: Cancello}
  - {kind: landmark, km: 17.5, name: Viadotto}
  - {kind: landmark, km: 18.0, name: Vasca}
  - {kind: landmark, km: 18.4, name: Portale}
  - {kind: landmark, km: 18.9, name: Pioppeto}
  - {kind: landmark, km: 19.4, name: Elettrodotto}
  - {kind: landmark, km: 19.9, name: Masseria}
