# Model-written from the articles cited. No railway has reviewed these questions.
format: 1
ruleset: circolazione
questions:
  - id: itinerario-di-arrivo
    kind: choice
    topic: itinerari
    band: 1
    source: RCT 4/2
    text:
      it: >-
        Una stazione ha un solo segnale di protezione per lato, di 1ª categoria. Un treno è ricevuto su un binario con
        un proprio segnale di partenza, privo di segnale di prosecuzione di itinerario. Come è delimitato l’itinerario
        di arrivo?
      en: >-
        A station has one home signal on each side, of the first category. A train is received on a track with a
        starting signal of its own, which carries no route-continuation signal. Where does the arrival route run?
    right:
      it: Dal segnale di protezione al segnale di partenza
      en: From the home signal to the starting signal
    wrong:
      - it: Dal segnale di avviso al segnale di partenza
        en: From the distant signal to the starting signal
      - it: Dal segnale di protezione al punto di normale fermata
        en: From the home signal to the usual stopping point
      - it: Dal primo deviatoio al termine della zona di uscita
        en: From the first points to the end of the exit zone
    why:
      it: Se il binario ha un distinto segnale di partenza, l’itinerario termina lì. La zona di uscita si trova oltre.
      en: Where the track has its own starting signal, the route ends there. The exit zone lies beyond it.

  - id: zona-di-uscita
    kind: choice
    topic: itinerari
    band: 1
    source: RCT 4/3, 5/3
    text:
      it: Che cos’è la zona di uscita?
      en: What is the exit zone (zona di uscita)?
    right:
      it: Una zona di sicurezza oltre il termine dell’itinerario di arrivo
      en: A safety zone beyond the end of the arrival route
    wrong:
      - it: Il tratto fra il binario di stazionamento e la piena linea
        en: The stretch between the station track and the open line
      - it: La prima sezione di blocco incontrata dal treno in partenza
        en: The first block section that a departing train meets
      - it: Il tratto fra il segnale di protezione e lo scambio estremo della stazione
        en: The stretch between the home signal and the station’s outermost points
    why:
      it: >-
        Per l’arrivo su un binario passante vanno disposti anche i deviatoi di una zona di sicurezza posta oltre il
        termine dell’itinerario. Il dirigente la predispone insieme all’itinerario.
      en: >-
        For an arrival on a through track, the points in a safety zone beyond the end of the route must be set as well.
        The station master prepares it together with the route.

  - id: collegamento-di-sicurezza
    kind: choice
    topic: deviatoi
    band: 1
    source: RCT 4/9
    text:
      it: Che cosa garantisce il collegamento di sicurezza fra un segnale e i deviatoi dell’itinerario?
      en: What does the safety interlocking between a signal and the points of its route guarantee?
    right:
      - it: Il segnale va a via libera solo con i deviatoi disposti e assicurati
        en: The signal clears only with the points set and secured
      - it: I deviatoi si possono muovere solo con il segnale di nuovo a via impedita
        en: The points can be moved only with the signal back at danger
    wrong:
      - it: Il segnale va a via libera solo se il treno ha già ridotto la velocità
        en: The signal clears only if the train has already slowed down
      - it: I deviatoi tornano da soli in posizione normale dopo il treno
        en: The points return to normal by themselves after the train
    why:
      it: >-
        Il vincolo agisce nei due sensi: niente via libera senza deviatoi assicurati nella posizione voluta, e niente
        manovra dei deviatoi finché il segnale resta a via libera.
      en: >-
        The constraint works both ways: no clear signal without the points secured in the right position, and no moving
        the points while the signal stays clear.

  - id: senza-fermascambio
    kind: number
    topic: deviatoi
    band: 1
    source: RCT 4/8
    text:
      it: >-
        In una stazione un deviatoio incontrato di punta dai treni non è munito di fermascambio di sicurezza, ed è
        presenziato. Quale riduzione di velocità si prescrive ai treni?
      en: >-
        In a station, facing points have no safety point lock fitted, and are staffed. To what speed are trains
        restricted?
    answer: 60
    unit: km/h
    why:
      it: >-
        Dove il fermascambio di sicurezza manca, i deviatoi presi di punta vanno presenziati e percorsi a non più di
        60 km/h. Per un fermascambio presente ma inefficiente valgono altre disposizioni.
      en: >-
        Where there is no safety point lock, facing points are staffed and taken at no more than 60 km/h. Other rules
        cover a lock that is fitted but out of order.

  - id: binario-tronco-senza-collegamento
    kind: choice
    topic: deviatoi
    band: 2
    source: RCT 4/10-11
    text:
      it: >-
        Dal binario di corsa si dirama un binario tronco non adibito al ricevimento dei treni. Il suo deviatoio, preso di
        punta da un treno in transito, ha perso il collegamento di sicurezza con i segnali. Che cosa prescrivi al treno?
      en: >-
        A dead-end siding not used for receiving trains leaves the running line. Its points, facing for a non-stopping
        train, have lost their interlocking with the signals. What do you order the train to do?
    right:
      it: Marcia a vista, senza superare 30 km/h sul deviatoio
      en: Run on sight, at no more than 30 km/h over the points
    wrong:
      - it: Non superare 60 km/h sul deviatoio, senza marcia a vista
        en: Keep to 60 km/h over the points, without running on sight
      - it: Non superare 30 km/h sul deviatoio, senza marcia a vista
        en: Keep to 30 km/h over the points, without running on sight
      - it: Nulla, purché il deviatoio sia presenziato
        en: Nothing, as long as the points are staffed
    why:
      it: >-
        I 60 km/h valgono per gli altri deviatoi di punta del binario di corsa. Per quello che immette in un tronco
        servono insieme la marcia a vista e il limite di 30 km/h.
      en: >-
        The 60 km/h limit is for other facing points on the running line. Points that lead to a dead end call for both
        running on sight and a limit of 30 km/h.

  - id: deviatoio-in-linea-incustodito
    kind: choice
    topic: deviatoi
    band: 3
    source: RCT 4/12
    text:
      it: >-
        Un deviatoio in piena linea, incontrato di punta, è rimasto senza presenziamento e senza controllo a distanza.
        Che cosa si prescrive ai treni?
      en: Facing points on the open line are left neither staffed nor remotely detected. What are trains ordered to do?
    right:
      it: Fermare prima del deviatoio, accertarne la posizione e superarlo con cautela
      en: Stop short of the points, check how they lie, and pass them with caution
    wrong:
      - it: Percorrerlo con marcia a vista e a non più di 30 km/h, senza fermare prima
        en: Pass them on sight at no more than 30 km/h, without stopping first
      - it: Percorrerlo a non più di 60 km/h, emettendo ripetuti fischi
        en: Pass them at no more than 60 km/h, whistling repeatedly
      - it: Nulla, se il segnale che lo protegge è a via libera
        en: Nothing, if the signal protecting them is clear
    why:
      it: >-
        La marcia a vista a 30 km/h copre la sola mancanza del collegamento di sicurezza. Se nessuno sorveglia il
        deviatoio, né sul posto né a distanza, il treno deve fermarsi e accertarne la regolare disposizione.
      en: >-
        On sight at 30 km/h covers only the loss of the interlocking. If nobody watches the points, on the spot or from
        afar, the train must stop and make sure that they lie correctly.

  - id: distanza-dal-punto-di-convergenza
    kind: number
    topic: movimenti-contemporanei
    band: 2
    source: RCT 4/15
    text:
      it: >-
        In una stazione sono ammessi movimenti contemporanei su itinerari convergenti. Salvo i casi individuati da norme
        specifiche, a quale distanza minima dal punto di convergenza deve trovarsi il segnale di partenza a via impedita
        che lo protegge?
      en: >-
        A station allows simultaneous movements on converging routes. Leaving aside cases set by special rules, how far
        at least from the point of convergence must the starting signal at danger that protects it stand?
    answer: 100
    unit: m
    why:
      it: La regola è di almeno 100 m. Si può scendere fino a 50 m solo nei casi individuati da norme specifiche.
      en: The rule is at least 100 m. It can be as little as 50 m only in cases set by special rules.

  - id: condizioni-itinerari-convergenti
    kind: choice
    topic: movimenti-contemporanei
    band: 3
    source: RCT 4/15
    text:
      it: >-
        Si vuole ricevere un treno mentre un altro parte su un itinerario convergente. Quali di queste circostanze lo
        impediscono, ciascuna da sola?
      en: >-
        A train is to be received while another leaves on a converging route. Which of these circumstances, each by
        itself, rule that out?
    right:
      - it: Il tratto di arrivo ha una pendenza media dell’8 per mille in discesa
        en: The arrival stretch falls at 8 per thousand on average
      - it: Il segnale di partenza che protegge la convergenza è comune a più binari
        en: The starting signal that protects the convergence is shared by several tracks
    wrong:
      - it: Il tratto di arrivo ha una pendenza media dell’8 per mille in salita
        en: The arrival stretch rises at 8 per thousand on average
      - it: Il segnale di partenza si trova a 120 m dal punto di convergenza
        en: The starting signal stands 120 m from the point of convergence
    why:
      it: >-
        Le condizioni devono ricorrere tutte. Il segnale deve essere distinto per binario, preceduto da avviso e di regola
        ad almeno 100 m; la discesa media non deve superare il 6 per mille. La salita non è limitata.
      en: >-
        Every condition must hold. The signal must be that track’s own, have a distant signal and as a rule stand at
        least 100 m away; the mean falling gradient must not exceed 6 per thousand. A rising one is not limited.

  - id: predisposizione-itinerario
    kind: choice
    topic: itinerari
    band: 2
    source: RCT 5/4
    text:
      it: Che cosa deve accertare chi predispone un itinerario?
      en: What must whoever prepares a route make sure of?
    right:
      - it: Che i deviatoi interessati siano in posizione regolare e assicurati
        en: That the points concerned lie correctly and are secured
      - it: Che nel proprio settore nessun rotabile ostacoli il passaggio del treno
        en: That no vehicle in their own sector obstructs the train
    wrong:
      - it: Che sia stata fatta una visita sul posto, anche con i circuiti di binario liberi
        en: That the track has been walked, even with the track circuits clear
      - it: Che tutti gli altri binari della stazione siano liberi da rotabili
        en: That every other track of the station is clear of vehicles
    why:
      it: >-
        Contano la posizione e l’assicurazione degli enti affidati e la libertà del percorso, che si può accertare anche
        con i circuiti di binario.
      en: >-
        What counts is the position and securing of the equipment in their charge, and that the way is clear, which
        track circuits may establish.

  - id: ordine-del-dispaccio
    kind: ordering
    topic: dispacci
    band: 1
    source: IPC 4/6
    text:
      it: Metti nell’ordine le parti di un dispaccio in partenza, come si scrivono nel protocollo.
      en: Put the parts of an outgoing dispatch in the order in which they are written in the register.
    steps:
      - {it: L’indirizzo, en: The address}
      - {it: Il nominativo del posto trasmittente, en: The name of the sending post}
      - {it: Il testo vero e proprio, en: The message itself}
      - {it: La firma, en: The signature}
    why:
      it: Il dispaccio dice prima a chi è diretto, poi da dove viene, poi che cosa comunica; la firma lo chiude.
      en: A dispatch says first whom it is for, then where it comes from, then what it has to say; the signature ends it.

  - id: scambio-del-dispaccio
    kind: ordering
    topic: dispacci
    band: 2
    source: IPC 4/6
    text:
      it: Metti nell’ordine le fasi dello scambio di un dispaccio.
      en: Put the stages of exchanging a dispatch in order.
    steps:
      - it: Il trasmittente registra il testo nel proprio protocollo
        en: The sender writes the text in their own register
      - it: Il trasmittente detta e il ricevente scrive parola per parola
        en: The sender dictates and the receiver writes it word for word
      - it: Il ricevente ripete il dispaccio per intero
        en: The receiver reads the whole dispatch back
      - it: Il ricevente comunica il numero di controllo
        en: The receiver gives the control number
      - it: Il trasmittente annota il numero di controllo
        en: The sender notes the control number
    why:
      it: >-
        Si registra prima di trasmettere. Il numero di controllo viene per ultimo nel collazionamento, e annotato dal
        trasmittente prova che la trasmissione è avvenuta.
      en: >-
        A dispatch is registered before it is sent. The control number comes last in the read-back, and once noted by the
        sender it proves that the dispatch went through.

  - id: numero-di-controllo
    kind: form
    topic: dispacci
    band: 2
    source: IPC 4/6-7
    text:
      it: >-
        Hai ricevuto un dispaccio che il trasmittente ha numerato 08/51. Nel tuo protocollo esso prende il numero
        progressivo 14 e il numero saltuario 73. Quale numero di controllo comunichi alla fine del collazionamento?
      en: >-
        You have received a dispatch that the sender numbered 08/51. In your register it takes serial number 14 and
        random number 73. Which control number do you give at the end of the read-back?
    pattern: "{sopra} / {sotto}"
    slots:
      sopra: {label: {it: prima della barra, en: before the stroke}, kind: number, right: 14}
      sotto: {label: {it: dopo la barra, en: after the stroke}, kind: number, right: 73}
    why:
      it: >-
        Il numero di controllo è quello del ricevente: progressivo e saltuario, in forma di frazione. Il saltuario
        impedisce al corrispondente di conoscerlo prima della trasmissione.
      en: >-
        The control number is the receiver’s own: serial and random number, as a fraction. The random one keeps the other
        party from knowing it before the dispatch is sent.

  - id: errore-nel-protocollo
    kind: choice
    topic: dispacci
    band: 1
    source: IPC 4/5
    text:
      it: Hai scritto una parola sbagliata nel protocollo telefonico. Come la correggi?
      en: You have written a wrong word in the telephone register. How do you correct it?
    right:
      it: Vi tiro sopra una riga, lasciandola leggibile
      en: I draw a line through it, leaving it legible
    wrong:
      - it: La copro del tutto, perché nessuno la legga per errore
        en: I black it out, so that nobody reads it by mistake
      - it: La cancello con la gomma e siglo la correzione
        en: I rub it out and initial the correction
      - it: Tolgo il foglio e ricopio il dispaccio sul successivo
        en: I remove the sheet and copy the dispatch onto the next
    why:
      it: Ciò che è stato cancellato deve restare leggibile. Gomma, scolorina, raschiature e fogli strappati sono vietati.
      en: What is struck out must stay legible. Erasers, ink remover, scraping and tearing out sheets are forbidden.

  - id: numero-del-treno
    kind: choice
    topic: dispacci
    band: 1
    source: IPC 4/6
    text:
      it: In un dispaccio, come si trasmette e come si scrive il numero del treno 2416?
      en: In a dispatch, how is train number 2416 spoken, and how is it written?
    right:
      it: Si dice “due, quattro, uno, sei” e si scrive in cifre
      en: It is spoken “two, four, one, six” and written in figures
    wrong:
      - it: Si dice “due, quattro, uno, sei” e si scrive in lettere
        en: It is spoken “two, four, one, six” and written in words
      - it: Si dice “ventiquattro, sedici” e si scrive in cifre
        en: It is spoken “twenty-four, sixteen” and written in figures
      - it: Si dice “ventiquattro, sedici” e si scrive in lettere
        en: It is spoken “twenty-four, sixteen” and written in words
    why:
      it: Le cifre si enunciano una per una, e nel protocollo il numero si trascrive in cifre.
      en: The digits are spoken one by one, and the number goes into the register in figures.

  - id: precedenza-assoluta
    kind: form
    topic: emergenze
    band: 2
    source: IPC 4/9
    text:
      it: >-
        Dal cantiere al km 18 devi comunicare un grave evento della circolazione, ma il telefono è occupato. Completa la
        formula che dà la precedenza assoluta; seguiranno la tua qualifica e il tuo nome.
      en: >-
        From the worksite at km 18 you must report a grave event affecting traffic, but the telephone is in use. Complete
        the formula that gives absolute priority; your grade and name will follow.
    pattern: CANTIERE Km {km} {parola}
    slots:
      km: {kind: number, right: 18}
      parola: {kind: choice, right: URGENTE, wrong: [ALLARME, EMERGENZA, PRECEDENZA]}
    why:
      it: Si annuncia il posto seguito da URGENTE. A questo annuncio ogni comunicazione in corso va subito sospesa.
      en: The post is announced, followed by URGENTE. On hearing it, everybody breaks off their calls at once.

  - id: segnale-di-allarme
    kind: choice
    topic: emergenze
    band: 2
    source: IPC 4/9
    text:
      it: Sei il dirigente e percepisci il segnale di allarme, senza saperne la causa. Che cosa fai?
      en: You are the station master and notice the alarm signal, without knowing its cause. What do you do?
    right:
      it: Sospendo partenze e concessioni di via libera finché non ho notizie
      en: I suspend departures and grants of line clear until I have news
    wrong:
      - it: Sospendo le partenze, ma continuo a concedere la via libera ai treni in arrivo
        en: I suspend departures, but go on granting line clear to arriving trains
      - it: Faccio partire i treni con marcia a vista finché non ho notizie
        en: I send trains on sight until I have news
      - it: Sospendo tutto per cinque minuti e, se nessuno chiama, riprendo
        en: I suspend everything for five minutes and, if nobody calls, resume
    why:
      it: Si fermano sia le partenze sia le concessioni di via libera, e solo le notizie sull’accaduto pongono fine all’attesa.
      en: Both departures and grants of line clear stop, and only news of what has happened ends the wait.
