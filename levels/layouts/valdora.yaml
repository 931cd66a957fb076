# An invented line: three stations on reversible double track, with a loop at Valdora.
format: 1
name: {it: Linea di Valdora, en: The Valdora line}
apparatus: ascv
speed: 100
odd_trains: up
ends: [Marina, Altavilla]
stations:
  - {name: Sant’Elmo, km: 3.0}
  - {name: Valdora, km: 10.4, loops: dispari}
  - {name: Roccalta, km: 17.8}
stretches:
  - {between: [Sant’Elmo, Valdora], sections: 3, crossings: [5.0, 8.4]}
  - {between: [Valdora, Roccalta], sections: 3, crossings: [12.4, 15.8]}
