format: 1
ruleset: cantieri
order: 30
title: {it: Scelta del regime, en: Choosing the regime}
source: IPC 10, 14/9, 15-17
layout: fontanile
roles:
  organizzatore: {post: Organizzatore, title: {it: Organizzatore della protezione, en: Protection organiser}}
briefing:
  it: >-
    Organizzi la protezione di un cantiere tra $from e $to. Leggi la Scheda: i mezzi, la linea e il luogo decidono se si
    può lavorare su avvistamento o se serve l’interruzione del binario: quella in programma, se c’è, o una per necessità
    tecniche. Le tabelle sono già esposte; il resto della protezione, anche per il binario attiguo, tocca a te.
  en: >-
    You organise the protection of a worksite between $from and $to. Read the Sheet: the plant, the line and the place
    decide whether lookouts will do, or whether the track must be taken under a possession: the programmed one, if there is
    one, or one for technical needs. The boards are already out; the rest of the protection, for the adjacent track
    too, is up to you.
objective:
  it: Scegli un regime ammesso, porta a termine il lavoro e lascia la linea in ordine.
  en: Choose a regime that is allowed, get the work done and leave the line in order.
goals: [work_done, boards_removed, track_returned, dispatches_done]
start: "08:00"
end: "09:50"
vary:
  minutes: 9
  numbers: yes
  places:
    - {from: Borgo Pace, to: Fontanile, a: "9.30", b: "9.36"}
    - {from: Fontanile, to: Borgo Pace, a: "10.04", b: "10.10"}
    - {from: Fontanile, to: Borgo Pace, a: "6.86", b: "6.92"}
site:
  from: $from
  to: $to
  km: [$a, $b]
  work: {it: Manutenzione del binario, en: Track maintenance}
  plant: hand
  minutes: 14
  prepared: boards
trains:
  - {number: 2411, from: $from, to: $to, time: "08:02", repeat: {every: 18, times: 2}}
  - {number: 2813, from: $from, to: $to, time: "09:25"}
  - {number: 2612, from: $to, to: $from, time: "08:09", repeat: {every: 16, times: 6}}
branches:
  squadra:
    explanation:
      it: "Una squadra con soli attrezzi manuali, su una linea tradizionale: bastava l’avvistamento (caso D)."
      en: "A gang with hand tools only, on a conventional line: lookouts were enough (case D)."
  macchine-leggere:
    explanation:
      it: "Macchine leggere che escono in meno di 30 s: l’avvistamento è il regime normale (caso C)."
      en: "Light machines that come off in under 30 s: lookouts are the normal regime (case C)."
    site: {plant: light, clearing: 20}
    programme: {number: 21, date: 17/04, station: $from, from: "08:35", until: "09:20"}
  rincalzatrice:
    explanation:
      it: Una macchina ricoverabile solo in stazione lavora soltanto in interruzione, programmata o in intervallo (caso A).
      en: A machine that can leave the track only at a station works only in a programmed possession or an interval (case A).
    site: {plant: heavy}
    programme: {number: 21, date: 17/04, station: $from, from: "08:35", until: "09:20"}
  squadra-etcs:
    explanation:
      it: Sulle linee ETCS L2 i cantieri operano solo in interruzione, anche con soli attrezzi manuali.
      en: On ETCS L2 lines worksites operate only under a possession, even with hand tools alone.
    line: {block: radio, working: reversible, speed: 160, speed_a: 140}
  agente-isolato:
    explanation:
      it: "Un agente isolato con piccoli attrezzi: due agenti, uno per provenienza, e un tempo di 15 s."
      en: "A lone worker with small tools: two agents, one for each direction, and a time of 15 s."
    site: {plant: lone, warning: 5, clearing: 0}
  galleria-con-nicchie:
    explanation:
      it: >-
        In galleria l’avvistamento dipende dai ricoveri e dalla visibilità. Qui le nicchie erano a pochi passi e si
        vedeva oltre gli imbocchi: era ammesso, con maggiori cautele.
      en: >-
        In a tunnel lookout protection depends on the refuges and the visibility. Here the niches were a few steps away
        and one could see beyond the portals: it was allowed, with greater caution.
    site:
      km: ["9.32", "9.34"]
      work: {it: "Manutenzione in galleria, con nicchie a pochi passi", en: "Maintenance in a tunnel, with niches a few steps away"}
    line:
      terrain:
        - {kind: tunnel, km: [9.29, 9.37]}
        - {kind: landmark, km: 6.2, name: Casello 6}
        - {kind: landmark, km: 7.1, name: Garitta}
        - {kind: landmark, km: 7.5, name: Cippo bianco}
        - {kind: landmark, km: 7.9, name: Tombino}
        - {kind: landmark, km: 8.3, name: Casello 8}
        - {kind: landmark, km: 8.7, name: Silo}
        - {kind: landmark, km: 9.9, name: Quercia}
        - {kind: landmark, km: 10.3, name: Casello 10}
        - {kind: landmark, km: 10.8, name: Muro}
        - {kind: landmark, km: 11.3, name: Sovrappasso}
        - {kind: landmark, km: 11.7, name: Fornace}
        - {kind: landmark, km: 12.6, name: Casello 12}
  galleria-senza-nicchie:
    explanation:
      it: >-
        In questa galleria non c’erano nicchie agibili, e uscirne con gli attrezzi voleva più tempo di quanto ne desse
        qualunque punto di avvistamento: serviva l’interruzione.
      en: >-
        This tunnel had no usable niches, and getting out with the tools took longer than any sighting point could give:
        a possession was needed.
    site:
      km: ["9.32", "9.34"]
      work: {it: "Manutenzione in galleria, con le nicchie inagibili", en: "Maintenance in a tunnel whose niches cannot be used"}
      clearing: 120
    line:
      terrain:
        - {kind: tunnel, km: [9.29, 9.37]}
        - {kind: landmark, km: 6.2, name: Casello 6}
        - {kind: landmark, km: 7.1, name: Garitta}
        - {kind: landmark, km: 7.5, name: Cippo bianco}
        - {kind: landmark, km: 7.9, name: Tombino}
        - {kind: landmark, km: 8.3, name: Casello 8}
        - {kind: landmark, km: 8.7, name: Silo}
        - {kind: landmark, km: 9.9, name: Quercia}
        - {kind: landmark, km: 10.3, name: Casello 10}
        - {kind: landmark, km: 10.8, name: Muro}
        - {kind: landmark, km: 11.3, name: Sovrappasso}
        - {kind: landmark, km: 11.7, name: Fornace}
        - {kind: landmark, km: 12.6, name: Casello 12}
