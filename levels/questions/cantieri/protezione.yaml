# Model-written from the articles cited. No railway has reviewed these questions.
format: 1
ruleset: cantieri
questions:
  - id: tempo-di-sicurezza
    kind: choice
    topic: avvistamento
    band: 1
    source: IPC 13/2
    text:
      it: Quali tempi si sommano per ottenere il tempo di sicurezza?
      en: Which times add up to the safety time?
    right:
      - {it: Il tempo di preavviso, en: The warning time}
      - {it: Il tempo di liberazione del binario, en: The time to clear the track}
      - {it: Il franco di sicurezza, en: The safety margin}
    wrong:
      - {it: Il tempo di frenatura del treno, en: The train’s braking time}
      - {it: Il tempo di transito del treno sul cantiere, en: The time the train takes to pass the worksite}
    why:
      it: >-
        Il treno non rallenta: va avvistato in tempo per dare l’avviso, sgomberare il binario e avere ancora un margine.
      en: >-
        The train does not slow down: it must be sighted in time to give the warning, clear the track and still have a
        margin.

  - id: distanza-di-sicurezza
    kind: number
    topic: avvistamento
    band: 2
    source: IPC 13/2-3
    text:
      it: >-
        Una squadra è protetta da vedette. La velocità massima della linea è di 120 km/h per il rango A e di 135 km/h per il
        rango più elevato. Il preavviso richiede 8 s e la liberazione del binario 12 s. Con il franco minimo, qual è la
        distanza di sicurezza?
      en: >-
        A gang is protected by lookouts. The line’s maximum speed is 120 km/h for rank A and 135 km/h for the highest rank.
        Warning takes 8 s and clearing the track 12 s. With the least margin, what is the safety distance?
    answer: 1500
    unit: m
    why:
      it: Il tempo di sicurezza è 8 + 12 + 20 = 40 s. Vale il rango più elevato, quindi 135 × 40 / 3,6 = 1500 m.
      en: The safety time is 8 + 12 + 20 = 40 s. The highest rank counts, so 135 × 40 / 3.6 = 1500 m.

  - id: tempo-minimo
    kind: number
    topic: avvistamento
    band: 3
    source: IPC 13/2-3
    text:
      it: >-
        Una squadra con attrezzi manuali è protetta su avvistamento diretto, su una linea a 90 km/h. Il preavviso richiede
        2 s e la liberazione del binario 4 s. Qual è la minima distanza di sicurezza ammessa?
      en: >-
        A gang with hand tools is protected by direct sighting, on a 90 km/h line. Warning takes 2 s and clearing the track
        4 s. What is the least safety distance allowed?
    answer: 750
    unit: m
    why:
      it: >-
        La somma dà 2 + 4 + 20 = 26 s, ma il tempo di sicurezza non può essere inferiore a 30 s. Quindi
        90 × 30 / 3,6 = 750 m.
      en: The sum is 2 + 4 + 20 = 26 s, but the safety time may not be less than 30 s. So 90 × 30 / 3.6 = 750 m.

  - id: avvistamento-telefonico
    kind: choice
    topic: avvistamento
    band: 3
    source: IPC 13/6
    text:
      it: I treni sono avvistati da un posto collegato al cantiere per telefono. Che cosa è obbligatorio?
      en: Trains are sighted from a post linked to the worksite by telephone. What is compulsory?
    right:
      - it: Proteggere il cantiere con un segnale di arresto
        en: Protecting the worksite with a stop signal
      - it: Un franco di sicurezza di almeno 30 secondi
        en: A safety margin of at least 30 seconds
      - it: Registrare l’ordine di rimuovere il segnale di arresto
        en: Registering the order to remove the stop signal
    wrong:
      - it: Misurare la distanza di sicurezza a partire dal cantiere
        en: Measuring the safety distance from the worksite
      - it: Registrare ogni comunicazione di avvistamento
        en: Registering every report of a sighting
    why:
      it: >-
        Il collegamento può mancare senza che nessuno se ne accorga, perciò il segnale di arresto resta esposto fino
        all’ordine registrato di toglierlo. La distanza si misura da quel segnale; gli avvistamenti non occorre registrarli.
      en: >-
        The link can fail unnoticed, so the stop signal stays up until the registered order to remove it. The distance is
        measured from that signal; sightings need not be registered.

  - id: vedetta-avanzata-isolata
    kind: choice
    topic: avvistamento
    band: 2
    source: IPC 13/5
    text:
      it: >-
        Sei la vedetta più avanzata verso la provenienza dei treni e perdi di vista la vedetta dal lato del cantiere. Sta
        arrivando un treno. Che cosa fai?
      en: >-
        You are the lookout farthest out towards the trains, and you lose sight of the lookout on the worksite’s side. A
        train is coming. What do you do?
    right:
      it: Provvedo senza indugio ad arrestare il treno
      en: I stop the train without delay
    wrong:
      - it: Do il segnale acustico e lascio passare il treno
        en: I sound the warning and let the train pass
      - it: Mi sposto verso il cantiere finché non rivedo la vedetta
        en: I move towards the worksite until I see the lookout again
      - it: Nulla, perché l’altra vedetta farà liberare il binario
        en: Nothing, because the other lookout will have the track cleared
    why:
      it: >-
        Non puoi sapere se l’avviso arriva al cantiere, quindi fermi il treno. Chi invece perde di vista una vedetta più
        avanzata fa subito liberare il binario.
      en: >-
        You cannot know whether the warning reaches the worksite, so you stop the train. Whoever loses sight of a lookout
        farther out has the track cleared at once instead.

  - id: nebbia
    kind: choice
    topic: avvistamento
    band: 1
    source: IPC 13/7
    text:
      it: Banchi di nebbia nascondono a tratti il punto di avvistamento. Che cosa si fa?
      en: Patches of fog hide the sighting point now and then. What is done?
    right:
      it: Si sospende il lavoro finché la protezione non è adeguata
      en: Work is suspended until the protection has been adapted
    wrong:
      - it: Si sceglie un punto di avvistamento visibile, anche entro la distanza di sicurezza
        en: A sighting point that can be seen is chosen, even within the safety distance
      - it: Si prosegue con i soli attrezzi manuali, ascoltando il fischio dei treni
        en: Work goes on with hand tools only, listening for the trains’ whistle
      - it: Si prosegue, dopo aver chiesto alla stazione l’orario dei treni
        en: Work goes on, after asking the station for the times of the trains
    why:
      it: >-
        Basta una riduzione momentanea della visibilità. Si riprende solo con una protezione adeguata, ad esempio con altre
        vedette, oppure in regime di interruzione.
      en: >-
        Even a momentary loss of visibility is enough. Work resumes only with protection to match, such as more lookouts,
        or under a possession.

  - id: binario-attiguo
    kind: number
    topic: binario-attiguo
    band: 2
    source: IPC 14/5
    text:
      it: >-
        Su una linea a doppio binario a 144 km/h, i lavori non creano alcuna soggezione al binario attiguo. Qual è la minima
        distanza di sicurezza per segnalare i treni che lo percorrono?
      en: >-
        On a 144 km/h double line, the work does not encroach on the adjacent track in any way. What is the least safety
        distance for giving warning of the trains on that track?
    answer: 600
    unit: m
    why:
      it: I treni del binario attiguo si segnalano comunque, con un tempo di almeno 15 s. Quindi 144 × 15 / 3,6 = 600 m.
      en: Trains on the adjacent track are announced all the same, with a time of at least 15 s. So 144 × 15 / 3.6 = 600 m.

  - id: distanza-dalla-rotaia
    kind: number
    topic: regimi
    band: 1
    source: IPC 10/1
    text:
      it: >-
        Su una linea a 160 km/h, fino a quale distanza dalla rotaia più vicina la presenza di persone al lavoro richiede la
        protezione del cantiere?
      en: On a 160 km/h line, up to what distance from the nearest rail do people at work need worksite protection?
    answer: 1,55
    unit: m
    why:
      it: La distanza cresce con la velocità. È di 1,50 m fino a 140 km/h e di 1,55 m fino a 160 km/h.
      en: The distance grows with the speed. It is 1.50 m up to 140 km/h and 1.55 m up to 160 km/h.

  - id: solo-interruzione
    kind: choice
    topic: regimi
    band: 3
    source: IPC 15/1, 15/3-4
    text:
      it: In quali di questi casi non è ammessa la protezione su avvistamento?
      en: In which of these cases is lookout protection not allowed?
    right:
      - it: Macchine non deragliabili, ricoverabili solo in stazione, su una linea tradizionale a 100 km/h
        en: Machines that cannot be lifted off and can stable only in a station, on a conventional 100 km/h line
      - it: Una squadra con soli attrezzi manuali, su una linea ERTMS/ETCS L2
        en: A gang with hand tools only, on an ERTMS/ETCS L2 line
    wrong:
      - it: Macchine leggere, che si tolgono dal binario sul posto in 20 secondi, su una linea tradizionale a 120 km/h
        en: Light machines that come off the track on the spot in 20 seconds, on a conventional 120 km/h line
      - it: Una squadra con soli attrezzi manuali, su una linea tradizionale a 150 km/h
        en: A gang with hand tools only, on a conventional 150 km/h line
    why:
      it: >-
        Le macchine che non possono lasciare il binario richiedono l’interruzione. Sulle linee ETCS L2 essa vale per ogni
        cantiere; l’unica eccezione, a certe condizioni, è per gli agenti isolati.
      en: >-
        Machines that cannot leave the track need a possession. On ETCS L2 lines so does every worksite; the only
        exception, on certain conditions, is for lone workers.

  - id: oltre-160
    kind: choice
    topic: regimi
    band: 2
    source: IPC 17/2
    text:
      it: >-
        Una squadra con attrezzi manuali deve lavorare su avvistamento lungo una linea a 200 km/h con blocco automatico a
        correnti codificate. Che cosa occorre prima di iniziare?
      en: >-
        A gang with hand tools is to work under lookout protection on a 200 km/h line with coded automatic block. What is
        needed before it starts?
    right:
      it: Limitare la velocità a 160 km/h, da almeno 1350 m prima del punto di avvistamento
      en: Limiting the speed to 160 km/h, from at least 1350 m before the sighting point
    wrong:
      - it: Limitare la velocità a 160 km/h, da 1350 m prima dell’inizio del cantiere
        en: Limiting the speed to 160 km/h, from 1350 m before the start of the worksite
      - it: Limitare la velocità a 180 km/h, da almeno 1350 m prima del punto di avvistamento
        en: Limiting the speed to 180 km/h, from at least 1350 m before the sighting point
      - it: Solo calcolare la distanza di sicurezza per 200 km/h e aggiungere una vedetta
        en: Only working out the safety distance for 200 km/h, and adding a lookout
    why:
      it: >-
        L’avvistamento è ammesso solo dopo l’abbattimento del codice, che limita la velocità a 160 km/h da almeno 1350 m
        prima del punto di avvistamento fino al termine del cantiere.
      en: >-
        Lookouts are allowed only once the code has been cut, which limits the speed to 160 km/h from at least 1350 m
        before the sighting point to the end of the worksite.

  - id: interruzione-programmata
    kind: ordering
    topic: interruzioni
    band: 2
    source: IPC 11/3-4
    text:
      it: >-
        Sei il titolare di un’interruzione programmata, usata anche da una squadra di un altro servizio. Metti nell’ordine
        ciò che fai.
      en: You hold a planned possession, which a gang from another department uses too. Put what you do in order.
    steps:
      - it: Chiedo alla stazione la conferma dell’interruzione
        en: I ask the station to confirm the possession
      - it: Ricevo la conferma e mi assicuro che il treno che la delimita sia transitato
        en: I receive the confirmation, and make sure that the train that opens it has passed
      - it: Faccio iniziare i lavori
        en: I have the work begin
      - it: Ottengo il nulla osta dell’altra squadra
        en: I obtain the other gang’s nulla osta
      - it: Do alla stazione il nulla osta per la ripresa della circolazione
        en: I give the station the nulla osta for traffic to resume
    why:
      it: >-
        La conferma non basta: il treno indicato deve essere davvero passato. Alla fine il titolare risponde anche di chi
        ha usato l’interruzione con lui.
      en: >-
        The confirmation is not enough: the train that it names must really have passed. At the end the holder also answers
        for those who shared the possession.

  - id: nulla-osta-ripresa
    kind: form
    topic: interruzioni
    band: 1
    source: IPC 11/4
    text:
      it: >-
        Sei il titolare di un’interruzione programmata del binario dispari fra Roccalta e Valdora, che termina alle 11.30.
        Sono le 11.20 e tutto è sgombro. Completa il dispaccio che restituisce il binario per l’ora prevista.
      en: >-
        You hold a planned possession of the odd track between Roccalta and Valdora, which ends at 11.30. It is 11.20 and
        everything is clear. Complete the dispatch that hands the track back for the planned time.
    pattern: "{apertura} RIPRESA CIRCOLAZIONE BINARIO {binario} FRA ROCCALTA E VALDORA DALLE ORE {ora}"
    slots:
      apertura: {kind: choice, right: NULLA OSTA, wrong: [CONFERMO, CONFERMATE, VIA LIBERA]}
      binario: {kind: choice, right: DISPARI, wrong: PARI}
      ora: {kind: time, right: "11.30"}
    why:
      it: Il titolare dà il nulla osta, indicando binario, tratta e ora della ripresa, almeno cinque minuti prima del termine.
      en: The holder gives the nulla osta, naming the track, the stretch and when traffic resumes, at least five minutes before the end.

  - id: intervallo-d-orario
    kind: form
    topic: interruzioni
    band: 2
    source: IPC 11/7
    text:
      it: >-
        L’orario di servizio prevede un intervallo d’orario dalle 10.20 alle 11.50. Entro quale ora, al più tardi, devi
        chiedere di utilizzarlo, ed entro quale devi dare il nulla osta per la ripresa della circolazione?
      en: >-
        The working timetable has a works interval from 10.20 to 11.50. By what time at the latest must you ask to use it,
        and by what time must you give the nulla osta for traffic to resume?
    pattern: "Richiesta: ore {richiesta}. Nulla osta: ore {ripresa}."
    slots:
      richiesta: {label: {it: ora della richiesta, en: time of the request}, kind: time, right: "9.20"}
      ripresa: {label: {it: ora del nulla osta, en: time of the nulla osta}, kind: time, right: "11.45"}
    why:
      it: La richiesta va inoltrata almeno un’ora prima dell’inizio, e il nulla osta va dato cinque minuti prima del termine.
      en: The request is made at least an hour before the start, and the nulla osta is given five minutes before the end.

  - id: tolta-tensione
    kind: ordering
    topic: tolta-tensione
    band: 3
    source: IPC 18/14
    text:
      it: >-
        Un’impresa deve lavorare in regime di interruzione con la linea di contatto disalimentata. Sei il titolare, non
        abilitato allo scambio dei moduli di tolta tensione. Metti nell’ordine ciò che fai.
      en: >-
        A contractor is to work under a possession with the contact line switched off. You are the holder, and are not
        qualified to exchange the isolation forms. Put what you do in order.
    steps:
      - it: Ottengo la conferma dell’interruzione della circolazione
        en: I obtain confirmation of the possession
      - it: Chiedo per iscritto la tolta tensione
        en: I ask in writing for the power to be switched off
      - it: Ricevo la conferma scritta di disalimentazione e messa a terra
        en: I receive written confirmation that the line is dead and earthed
      - it: Consegno all’impresa il modulo Man. 6.05
        en: I hand form Man. 6.05 to the contractor
      - it: Ricevo dall’impresa il modulo Man. 6.05 con il benestare
        en: I get form Man. 6.05 back from the contractor, with their consent
      - it: Chiedo la rialimentazione
        en: I ask for the power to be restored
    why:
      it: >-
        L’impresa lavora solo finché ha in mano il modulo: lo riceve dopo la messa a terra, e la tensione si richiede solo
        dopo che lo ha restituito.
      en: >-
        The contractor works only while holding the form: they get it after the earthing, and power is asked for only once
        they have returned it.

  - id: tabella-senso-illegale
    kind: number
    topic: tabelle
    band: 2
    source: IPC 18/16
    text:
      it: >-
        Su una linea a doppio binario non banalizzata la velocità massima è di 120 km/h per il rango A e di 130 km/h per gli
        altri. A quale distanza dall’inizio della zona di lavoro va la tabella C per le provenienze in senso illegale?
      en: >-
        On a double line not signalled for both directions, the maximum speed is 120 km/h for rank A and 130 km/h for the
        others. How far from the start of the work zone does the C board for wrong-line movements stand?
    answer: 1200
    unit: m
    why:
      it: >-
        Per il senso illegale bastano 1000 m solo fino a 100 km/h per il rango A e 110 km/h per gli altri. Negli altri casi
        la distanza è di 1200 m.
      en: >-
        For wrong-line movements 1000 m is enough only up to 100 km/h for rank A and 110 km/h for the others. Otherwise the
        distance is 1200 m.

  - id: lavori-in-stazione
    kind: choice
    topic: stazione
    band: 1
    source: IPC 18/7
    text:
      it: Devi eseguire in stazione un lavoro che può impedire le manovre su un binario secondario. Che cosa ti occorre?
      en: You have work to do in a station that may hinder shunting on a siding. What do you need?
    right:
      it: Il nulla osta scritto del DM, con il momento da cui posso iniziare
      en: The station master’s written nulla osta, saying from when I may start
    wrong:
      - it: Il consenso verbale del DM, perché non è un binario di circolazione
        en: The station master’s spoken consent, as it is not a running line
      - it: Solo un mio avviso scritto al DM, senza attendere la risposta
        en: Only my own written notice to the station master, with no need for a reply
      - it: Solo gli accordi con chi dirige le manovre e una vedetta sul posto
        en: Only an agreement with whoever directs the shunting, and a lookout on the spot
    why:
      it: >-
        Ogni lavoro che possa impedire il ricevimento dei treni o le manovre, anche sui binari secondari, richiede prima il
        nulla osta scritto del dirigente.
      en: >-
        Any work that may hinder receiving trains or shunting, on sidings too, first needs the station master’s written
        nulla osta.
