#it Una linea a doppio binario. Itinerari, conflitti e quadro si ricavano da qui.
#it Dopo ogni modifica: vialibera check QUESTO-FILE. Tutti i campi sono in docs/levels.md.
#en A double-track line. Routes, conflicts and the panel are derived from this.
#en After each change: vialibera check THIS-FILE. docs/levels.md lists every field.
format: 1
name: {it: La mia linea, en: My line}
#it Velocità massima, in km/h.
#en The maximum speed, in km/h.
speed: 100
#it Le località oltre la prima e l’ultima stazione.
#en The places beyond the first and the last station.
ends: [Ponente, Levante]
#it In ordine di progressiva, ad almeno 2,3 km l’una dall’altra. Vanno bene 10.4, 10,4 e 10+400.
#en In order of kilometres, at least 2.3 km apart. 10.4, 10,4 and 10+400 all do.
stations:
  - name: Alfa
    km: 3+000
  - name: Beta
    km: 10+400
    #it Un binario di precedenza accanto al dispari, al pari, o a entrambi: [dispari, pari].
    #en A loop beside the dispari track, the pari track, or both: [dispari, pari].
    loops: dispari
  - name: Gamma
    km: 17+800
#it Sezioni di blocco e passaggi a livello. Una tratta non elencata ha sezioni di circa 2 km.
#en Block sections and level crossings. A stretch that is not listed has sections of about 2 km.
stretches:
  - between: [Alfa, Beta]
    sections: 3
    crossings: [5+000, 8+400]
