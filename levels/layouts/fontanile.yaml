# An invented stretch of ordinary double track, with the terrain that people on the ground have to reckon with.
format: 1
name: {it: Linea di Fontanile, en: The Fontanile line}
speed: 120
speed_a: 110
block: ba
working: ordinary
ends: [Pianura, Valico]
stations:
  - {name: Borgo Pace, km: 2.0}
  - {name: Fontanile, km: 18.0, loops: pari}
stretches:
  - {between: [Borgo Pace, Fontanile], sections: 7, crossings: [5.4, 14.9]}
terrain:
  - {kind: curve, km: [7.6, 8.6]}
  - {kind: cutting, km: [10.9, 11.4]}
  - {kind: curve, km: [11.9, 12.5]}
  - {kind: tunnel, km: [13.2, 13.6]}
  - {kind: landmark, km: 1.0, name: Casello 1}
  - {kind: landmark, km: 2.8, name: Rimessa}
  - {kind: landmark, km: 3.3, name: Cabina}
  - {kind: landmark, km: 3.9, name: Sottostazione}
  - {kind: landmark, km: 4.5, name: Casello 4}
  - {kind: landmark, km: 5.1, name: Ponte Serra}
  - {kind: landmark, km: 5.7, name: Pioppeto}
  - {kind: landmark, km: 6.2, name: Casello 6}
  - {kind: landmark, km: 6.7, name: Cavalcavia}
  - {kind: landmark, km: 7.1, name: Garitta}
  - {kind: landmark, km: 7.5, name: Cippo bianco}
  - {kind: landmark, km: 7.9, name: Tombino}
  - {kind: landmark, km: 8.3, name: Casello 8}
  - {kind: landmark, km: 8.7, name: Silo}
  - {kind: landmark, km: 9.1, name: Ponte Rio}
  - {kind: landmark, km: 9.5, name: Traliccio}
  - {kind: landmark, km: 9.9, name: Quercia}
  - {kind: landmark, km: 10.3, name: Casello 10}
  - {kind: landmark, km: 10.8, name: Muro}
  - {kind: landmark, km: 11.3, name: Sovrappasso}
  - {kind: landmark, km: 11.7, name: Fornace}
  - {kind: landmark, km: 12.1, name: Pozzo}
  - {kind: landmark, km: 12.6, name: Casello 12}
  - {kind: landmark, km: 13.2, name: Imbocco ovest}
  - {kind: landmark, km: 13.6, name: Imbocco est}
  - {kind: landmark, km: 14.1, name: Mulino}
  - {kind: landmark, km: 14.6, name: Casello 14}
  - {kind: landmark, km: 15.1, name: Cascina}
  - {kind: landmark, km: 15.7, name: Serbatoio}
  - {kind: landmark, km: 16.3, name: Casello 16}
  - {kind: landmark, km: 16.8, name: Frantoio}
  - {kind: landmark, km: 17.3, name: Scalo}
  - {kind: landmark, km: 19.0, name: Casello 19}
