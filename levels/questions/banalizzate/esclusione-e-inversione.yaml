# Model-written from the articles cited. No railway has reviewed these questions.
format: 1
ruleset: banalizzate
questions:
  - id: condizioni-fuori-servizio
    kind: choice
    topic: esclusione
    band: 2
    source: FNB II.1/1
    text:
      it: Quali condizioni richiede l’apparato ASCV per il normale comando di fuori servizio di un binario di linea?
      en: Which conditions does the ASCV apparatus require for the ordinary command that puts a line track out of service?
    right:
      - it: Il blocco di quel binario è orientato a sinistra, nel senso delle partenze
        en: That track’s block is set for left-hand running, for departures
      - it: I circuiti di binario di quel binario sono liberi ed efficienti
        en: That track’s circuits are clear and working
      - it: Nessun itinerario verso quel binario è comandato o bloccato
        en: No route towards that track is called or locked
    wrong:
      - it: Il blocco del binario attiguo è già stato invertito
        en: The adjacent track’s block has already been reversed
      - it: La stazione limitrofa ha digitato il proprio consenso
        en: The neighbouring station has keyed its consent
    why:
      it: >-
        Il fuori servizio è comandato dalla sola stazione che invia i treni a sinistra su quel binario. L’inversione del
        binario attiguo viene dopo: è l’esclusione a renderla possibile.
      en: >-
        The station that sends trains left-handed onto that track gives the command alone. Reversing the adjacent track
        comes afterwards: it is the exclusion that makes it possible.

  - id: effetti-fuori-servizio
    kind: choice
    topic: esclusione
    band: 2
    source: FNB II.2
    text:
      it: Che effetto ha il fuori servizio sui passaggi a livello automatici, per il binario escluso?
      en: What does putting a track out of service do to the automatic level crossings, for that track?
    right:
      it: I pedali che ne comandano la chiusura diventano inefficaci
      en: The treadles that close them stop having effect
    wrong:
      - it: Si chiudono e restano chiusi fino alla riattivazione
        en: They close, and stay closed until reactivation
      - it: Continuano a chiudersi al passaggio di qualsiasi rotabile sui pedali
        en: They go on closing whenever any vehicle passes the treadles
      - it: Si chiudono solo per i movimenti nel senso di destra
        en: They close only for right-hand movements
    why:
      it: >-
        L’esclusione inibisce i segnali che immettono sul binario e rende inefficaci i pedali di chiusura: chi vi circola
        può trovare i PL aperti.
      en: >-
        The exclusion holds the signals leading onto the track at danger and disables the closing treadles: anything
        running on it may find the crossings open.

  - id: fs-lampeggiante
    kind: choice
    topic: esclusione
    band: 2
    source: FNB II.1/3, IV.1
    text:
      it: >-
        Hai digitato Fs 2 INV. La scritta “fs” lampeggia a luce bianca e il quadratino TbBA è spento. Che cosa devi fare
        prima di ricorrere al comando di soccorso?
      en: >-
        You have keyed Fs 2 INV. The “fs” legend flashes white and the TbBA square is dark. What must you do before using
        the emergency command?
    right:
      it: Accertare con dispacci con la stazione limitrofa che sul binario non circoli alcun treno
      en: Establish by dispatches with the neighbouring station that no train is on the track
    wrong:
      - it: Farmi confermare a voce dalla stazione limitrofa che sul binario non circoli alcun treno
        en: Have the neighbouring station confirm by word of mouth that no train is on the track
      - it: Attendere che sia trascorso il tempo di percorrenza dell’ultimo treno partito
        en: Wait until the running time of the last train sent has gone by
      - it: Controllare sul quadro che la prima sezione di blocco risulti libera
        en: Check on the panel that the first block section shows clear
    why:
      it: >-
        Il quadro non distingue un circuito guasto da uno occupato da un treno, e il Tb esclude proprio quel controllo. Lo
        sostituisce solo lo scambio dei dispacci di giunto.
      en: >-
        The panel cannot tell a failed circuit from one with a train on it, and the Tb overrides that very check. Only the
        exchange of giunto dispatches takes its place.

  - id: comando-tb-fs
    kind: form
    topic: comandi
    band: 1
    source: FNB I.2/3
    text:
      it: >-
        Un circuito di binario guasto impedisce il fuori servizio del binario con scudetto 2. Hai già fatto gli
        accertamenti prescritti. Completa il comando di soccorso.
      en: >-
        A failed track circuit keeps the track with entry number 2 from going out of service. You have made the required
        checks. Complete the emergency command.
    pattern: "{primo} 2 {secondo} {terzo} INV"
    slots:
      primo: {kind: choice, right: Fs, wrong: [Bl, Tb, Rc]}
      secondo: {kind: choice, right: Tb, wrong: [Pb, Cs, A]}
      terzo: {kind: choice, right: Pb, wrong: [Tb, Rc, A]}
    why:
      it: La sequenza è Fs, numero dello scudetto, Tb, Pb, INV. Con Bl al posto di Fs si agisce sull’inversione del blocco.
      en: The sequence is Fs, the entry number, Tb, Pb, INV. With Bl in place of Fs it acts on the reversal of the block.

  - id: comando-richiesta-inversione
    kind: form
    topic: comandi
    band: 1
    source: FNB I.2/4, III.1/2
    text:
      it: >-
        Un binario è fuori servizio. Devi far partire un treno sull’altro, scudetto 1, il cui blocco è orientato per gli
        arrivi ed è libero ed efficiente. Completa il comando che spetta a te.
      en: >-
        One track is out of service. You have to send a train on the other, entry number 1, whose block is set for
        arrivals and is clear and working. Complete the command that falls to you.
    pattern: "{primo} 1 {secondo} INV"
    slots:
      primo: {kind: choice, right: Bl, wrong: [Fs, Tb, Pb]}
      secondo: {kind: choice, right: Rc, wrong: [Cs, Tb, A]}
    why:
      it: Chi deve licenziare il treno chiede l’inversione con Rc; chi lo deve ricevere la concede con Cs.
      en: The station that is to send the train asks for the reversal with Rc; the one that is to receive it consents with Cs.

  - id: richiesta-di-giunto
    kind: form
    topic: dispacci
    band: 2
    source: FNB IV.1
    text:
      it: >-
        Devi escludere un binario con un circuito guasto. Su di esso hai inviato, nel normale senso di marcia, il treno
        2414 alle 7.40 e il 2416 alle 8.07. Il 2418 partirà alle 8.35. Sono le 8.20: completa il dispaccio alla stazione
        limitrofa.
      en: >-
        You have to exclude a track with a failed circuit. On it, in the normal direction, you sent train 2414 at 7.40
        and 2416 at 8.07. Train 2418 will leave at 8.35. It is 8.20: complete the dispatch to the neighbouring station.
    pattern: ULTIMO TRENO {treno} PARTITO SUL BINARIO DI {lato} ORE {ora} DATE SUO {cosa}
    slots:
      treno: {kind: number, right: 2416}
      lato: {kind: choice, right: SINISTRA, wrong: DESTRA}
      ora: {kind: time, right: "8.07"}
      cosa: {kind: choice, right: GIUNTO, wrong: [CONSENSO, NULLA OSTA, TRANSITO]}
    why:
      it: Si chiede il giunto dell’ultimo treno inviato su quel binario, indicandone il numero, il binario e l’ora di partenza.
      en: The giunto asked for is that of the last train sent on that track, with its number, its track and when it left.

  - id: inversione-completata
    kind: choice
    topic: inversione
    band: 1
    source: FNB III.2
    text:
      it: Da che cosa riconosci sul quadro che l’inversione del blocco è completata?
      en: What on the panel tells you that the reversal of the block is complete?
    right:
      it: La freccia del nuovo senso è accesa a luce bianca fissa
      en: The arrow for the new direction shows steady white
    wrong:
      - it: La freccia del nuovo senso comincia a lampeggiare a luce bianca
        en: The arrow for the new direction begins to flash white
      - it: La scritta Rc o Cs smette di lampeggiare
        en: The Rc or Cs legend stops flashing
      - it: La freccia del vecchio senso si spegne
        en: The arrow for the old direction goes out
    why:
      it: Le altre segnalazioni compaiono mentre il ciclo è ancora in corso. Esso è concluso quando la nuova freccia si fissa.
      en: The other indications appear while the cycle is still running. It is over when the new arrow becomes steady.

  - id: interruzione-tecnica
    kind: ordering
    topic: interruzioni
    band: 2
    source: FNB II.3/3
    text:
      it: Metti nell’ordine le fasi di un’interruzione di servizio per necessità tecniche.
      en: Put the stages of a possession for technical needs in order.
    steps:
      - it: L’agente prende accordi verbali con il DM
        en: The agent makes verbal arrangements with the station master
      - it: L’agente chiede l’interruzione con M.2 o dispaccio
        en: The agent requests the possession by form M.2 or dispatch
      - it: Il DM esclude il binario dalla circolazione
        en: The station master puts the track out of service
      - it: Il DM conferma l’interruzione con dispaccio
        en: The station master confirms the possession by dispatch
      - it: L’agente dà il nulla osta alla ripresa della circolazione
        en: The agent gives the nulla osta for traffic to resume
      - it: Il DM riattiva il binario
        en: The station master reactivates the track
    why:
      it: >-
        Il binario è protetto per tutto il tempo in cui l’agente ne dispone: si esclude prima di concederlo e si riattiva
        solo dopo il nulla osta del titolare.
      en: >-
        The track is protected for as long as the agent has it: it is excluded before it is granted, and reactivated only
        after the holder’s nulla osta.

  - id: anticipo-delle-prove
    kind: number
    topic: interruzioni
    band: 1
    source: FNB II.3/1
    text:
      it: >-
        Prima di concedere un’interruzione che comporta treni sul binario di destra si provano i dispositivi. La norma
        indica, in linea di massima, con quale anticipo sull’inizio dell’interruzione, dando due valori. Qual è il maggiore?
      en: >-
        Before a possession that involves right-hand running is granted, the equipment is tested. As a guide, the rule
        says how long before the possession this is done, giving two figures. Which is the greater?
    answer: 90
    unit: min
    why:
      it: Le prove si fanno in intervalli liberi da treni, in linea di massima fino a 60/90 minuti prima dell’inizio.
      en: The tests are made in gaps between trains, as a guide up to 60/90 minutes before the start.

  - id: prima-di-riattivare
    kind: choice
    topic: esclusione
    band: 2
    source: FNB II.4, III.3/2
    text:
      it: >-
        L’interruzione è finita e hai il nulla osta del titolare. L’ultimo treno, già giunto, ha percorso a destra il
        binario in esercizio, e il blocco è rimasto orientato così. Come procedi?
      en: >-
        The possession is over and you have the holder’s nulla osta. The last train, which has arrived, ran right-handed on
        the track in use, and the block is still set that way. How do you go on?
    right:
      it: Faccio ripristinare il senso di sinistra, poi annullo il fuori servizio
      en: I have left-hand running restored, then cancel the out-of-service
    wrong:
      - it: Annullo il fuori servizio, poi faccio ripristinare il senso di sinistra
        en: I cancel the out-of-service, then have left-hand running restored
      - it: Annullo il fuori servizio; il blocco torna a sinistra da solo
        en: I cancel the out-of-service; the block returns to the left by itself
      - it: Annullo il fuori servizio usando la funzione di soccorso Tb
        en: I cancel the out-of-service with the Tb emergency function
    why:
      it: >-
        La riattivazione si ottiene solo con il binario attiguo orientato a sinistra. Annullare il fuori servizio troppo
        presto può inceppare il dispositivo di inversione.
      en: >-
        Reactivation works only with the adjacent track set for left-hand running. Cancelling the out-of-service too early
        can jam the reversing equipment.

  - id: inversione-con-cdb-guasto
    kind: ordering
    topic: inversione
    band: 3
    source: FNB IV.4
    text:
      it: >-
        La stazione A deve inviare un treno verso B sull’unico binario in esercizio, che ha un circuito di binario guasto.
        A ha chiesto l’inversione e B l’ha concessa, ma senza effetto. Metti nell’ordine le operazioni che seguono.
      en: >-
        Station A has to send a train to B on the only track in use, which has a failed track circuit. A has asked for
        the reversal and B has consented, to no effect. Put the operations that follow in order.
    steps:
      - it: B accerta con i dispacci di giunto che il binario è libero
        en: B establishes by giunto dispatches that the track is clear
      - it: B impartisce il comando di soccorso Tb
        en: B keys the Tb emergency command
      - it: A impartisce il comando di soccorso Tb
        en: A keys the Tb emergency command
      - it: A fa partire il treno
        en: A sends the train
    why:
      it: >-
        È B ad aver inviato l’ultimo treno: ne ottiene il giunto e solo allora usa il Tb. A conferma con il proprio Tb.
        Subito dopo il Tb entrambe ripiombano, e lo annotano sul modulo M.7.
      en: >-
        It was B that sent the last train: it obtains the giunto and only then uses the Tb. A confirms with its own Tb.
        Straight after the Tb both reseal, and note it on form M.7.

  - id: partenze-con-cdb-guasto
    kind: choice
    topic: inversione
    band: 3
    source: FNB IV.4
    text:
      it: >-
        Hai invertito il blocco con il Tb perché è guasto un circuito della terza sezione. Devi inviare due treni di
        seguito. Come li fai partire?
      en: >-
        You have reversed the block with the Tb because a circuit in the third section has failed. You have two trains to
        send, one after the other. How do they leave?
    right:
      it: Con segnale a via libera, distanziati da stazione a stazione
      en: On a clear signal, spaced from station to station
    wrong:
      - it: Con segnale a via libera, distanziati dai segnali di blocco
        en: On a clear signal, spaced by the block signals
      - it: Con segnale a via impedita, distanziati da stazione a stazione
        en: Past the signal at danger, spaced from station to station
      - it: Con segnale a via impedita, distanziati a tempo
        en: Past the signal at danger, spaced by time
    why:
      it: >-
        Se la sezione guasta non è la prima il segnale di partenza si dispone a via libera, ma fra le due stazioni si
        invia un treno alla volta.
      en: >-
        Unless the failed section is the first, the starting signal clears, but only one train at a time is sent between
        the two stations.

  - id: inversione-incompleta
    kind: choice
    topic: guasti
    band: 3
    source: FNB IV.6
    text:
      it: >-
        Il ciclo di inversione si è arrestato a metà, e ne hai avuto conferma al telefono dalla stazione limitrofa. Che cosa
        è prescritto?
      en: >-
        The reversal cycle has stopped halfway, and the neighbouring station has confirmed it by telephone. What is
        required?
    right:
      - it: Non impartire altri comandi di inversione e attendere la manutenzione
        en: Key no further reversal commands, and wait for the maintainer
      - it: Regolare la circolazione nei due sensi con il blocco telefonico
        en: Work both directions by telephone block
      - it: Notificare il mancato funzionamento del blocco ai treni di entrambi i sensi
        en: Notify the block failure to trains in both directions
    wrong:
      - it: Completare il ciclo con il comando di soccorso Tb, dopo il giunto
        en: Complete the cycle with the Tb emergency command, after the giunto
      - it: Annullare e ripetere il fuori servizio per far ripartire il ciclo
        en: Cancel and repeat the out-of-service to restart the cycle
    why:
      it: >-
        I due DM si astengono da altri comandi sul dispositivo. Si circola con il blocco telefonico, e tutti i treni, pari
        e dispari, ricevono il modulo M.2 B.A./d.b.
      en: >-
        Both station masters leave the equipment alone. Trains run by telephone block, and all of them, odd and even, get
        form M.2 B.A./d.b.

  - id: mancata-riattivazione
    kind: choice
    topic: guasti
    band: 3
    source: FNB IV.3
    text:
      it: >-
        Per un guasto il simbolo di fuori servizio non si spegne. Il Capo Unità Movimento autorizza a riattivare il binario
        con dispaccio. Che cosa vale per i treni che lo percorrono?
      en: >-
        Owing to a fault the out-of-service symbol stays lit. The Capo Unità Movimento authorises reopening the track by
        dispatch. What holds for the trains that run on it?
    right:
      - it: Sono distanziati con il blocco telefonico
        en: They are spaced by telephone block
      - it: Marciano a vista in corrispondenza di tutti i PL automatici
        en: They run on sight at every automatic level crossing
      - it: Considerano a via impedita i segnali permissivi che proteggono PL
        en: They treat permissive signals that protect crossings as at danger
    wrong:
      - it: Sono distanziati dal blocco automatico, salvo il primo
        en: They are spaced by the automatic block, except the first
      - it: Superano senza cautele i PL il cui segnale è a via libera
        en: They pass crossings whose signal is clear without precautions
    why:
      it: >-
        Per l’apparato il binario è ancora escluso: i pedali non chiudono i PL automatici, e i segnali che proteggono PL
        vanno considerati a via impedita comunque siano disposti.
      en: >-
        To the apparatus the track is still excluded: the treadles do not close the automatic crossings, and signals that
        protect crossings count as at danger whatever they show.

  - id: treno-fermo-a-sinistra
    kind: ordering
    topic: treno-fermo
    band: 3
    source: FNB IV.7/1
    text:
      it: >-
        Un treno che circola a sinistra è fermo in linea e ha chiesto soccorso. Si deve istituire la circolazione a binario
        unico. Metti nell’ordine le operazioni.
      en: >-
        A train running left-handed has stopped on the line and asked for assistance. Single-line working is needed. Put
        the operations in order.
    steps:
      - it: Vincolare con dispaccio la ripresa della marcia del treno fermo
        en: Bind the stopped train by dispatch not to move on
      - it: Confermare il vincolo alla stazione attigua
        en: Confirm to the next station that the train is bound
      - it: Chiedere e ricevere il giunto del treno precedente
        en: Ask for and receive the giunto of the train ahead
      - it: Annunciare con dispaccio l’interruzione del binario e riceverne conferma
        en: Announce by dispatch that the track is blocked, and have it confirmed
      - it: Comandare il fuori servizio con la funzione Tb
        en: Put the track out of service with the Tb function
    why:
      it: >-
        Il Tb viene per ultimo: prima occorre la certezza che il treno fermo non ripartirà da sé e che quello precedente
        ha lasciato la tratta.
      en: >-
        The Tb comes last: first it must be certain that the stopped train will not move on by itself, and that the one
        ahead has left the stretch.

  - id: modulo-m17
    kind: choice
    topic: manutenzione
    band: 1
    source: FNB V.1
    text:
      it: >-
        L’agente I.E. ti consegna un modulo M.17 per il dispositivo di fuori servizio di un binario. Quando e come avvisi la
        stazione limitrofa?
      en: >-
        The signalling maintainer hands you a form M.17 for a track’s out-of-service equipment. When and how do you tell
        the neighbouring station?
    right:
      it: Con dispaccio, prima di controfirmare il modulo
      en: By dispatch, before countersigning the form
    wrong:
      - it: Con dispaccio, subito dopo aver controfirmato il modulo
        en: By dispatch, straight after countersigning the form
      - it: A voce, prima di controfirmare il modulo
        en: By word of mouth, before countersigning the form
      - it: Non la avviso, perché vi provvede l’agente I.E.
        en: I do not, because the maintainer sees to it
    why:
      it: L’avviso spetta al DM che riceve il modulo, va dato con dispaccio e precede la controfirma.
      en: The notice falls to the station master who receives the form, is given by dispatch, and precedes the countersignature.
