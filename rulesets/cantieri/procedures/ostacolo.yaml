format: 1
id: cantieri/ostacolo
title: {it: Ostacolo sul binario, en: An obstacle on the track}
source: IPC 3/2-6, 2/22
roles: agente-linea
trigger: {event: spot.obstacle}
let:
  post: side_to_alarm()
  side: side_to_protect()
  target: stop_signal_km(side)
  phone: line_telephone_km()
  nearer: obstacle_station('nearer')
  farther: obstacle_station('farther')
  track: spot_detail('track')
  over: obstacle_removed() or spot_left()
until: obstacle_removed() and blockage_registered(nearer) and obstacle_reported(farther)
steps:
  - id: corto_circuito
    when: shunt_issued() and not away_from_spot('') and not over
    text: {it: "Applica il dispositivo di corto circuito: binario {track}", en: "Apply the shorting device: track {track}"}
    why:
      it: >-
        Con blocco automatico o radio viene prima di ogni altro provvedimento, su ogni binario interessato: chiude i
        segnali a monte, o riduce l’autorizzazione al movimento.
      en: >-
        With automatic or radio block it comes before any other measure, on every track concerned: it closes the
        signals in rear, or cuts the movement authority.
    source: IPC 3/4
    severity: critical
    do: {deed: spot.shunt, fill: {binario: =track}}
    done: spot_shunted()
  - id: allarme
    after: corto_circuito
    when: telephone_at_hand() and not over
    text: {it: "Dai l’allarme e fai fermare i treni", en: "Raise the alarm and have trains stopped"}
    detail: {it: "{post}", en: "{post}"}
    why:
      it: >-
        Se si fa prima che a piedi, l’arresto dei treni si affida per telefono a un posto dal lato da cui sono attesi,
        cominciando con l’allarme.
      en: >-
        If it is quicker than going on foot, a post on the side from which trains are due is told by telephone to stop
        them, beginning with the alarm.
    source: IPC 3/2
    severity: critical
    do:
      - deed: message
        channel: voce
        about: {formula: ost_allarme}
        fill: {to: =post, km: "=spot_detail('km')", chi: "=spot_detail('caller')"}
      - {deed: message, about: {formula: ost_allarme}}
    done: not post or bound_for_signal(post)
    within: 120
  - id: risposta
    when: alarm_unanswered()
    text: {it: Ascolta se un treno è già partito, en: Listen for whether a train has already left}
    why:
      it: Una stazione non può fermare un treno che è già in linea.
      en: A station cannot stop a train that is already on the line.
    source: IPC 3/2
    done: not alarm_unanswered()
  - id: vai
    after: corto_circuito
    when: not over
    text: {it: "Corri alla distanza regolamentare", en: "Run out to the regulation distance"}
    detail: {it: "verso {side}, km {target}", en: "towards {side}, km {target}"}
    why:
      it: >-
        Dove nessun altro può fermare i treni provvedi tu, cominciando dal lato di quello atteso per primo. Torcia e
        corto circuito non esimono dal segnale di arresto (IPC 3/5).
      en: >-
        Where nobody else can stop the trains you do it, beginning on the side of the one due first. The flare and the
        shorting device do not excuse you from the stop signal (IPC 3/5).
    source: IPC 3/2
    severity: critical
    do: {deed: spot.walk, fill: {km: =target}}
    ready: not alarm_unanswered() and not (post and telephone_at_hand())
    done: not side or bound_for_signal(side)
    within: 120
  - id: segnale
    after: corto_circuito
    when: not over
    text: {it: "Esponi il segnale di arresto", en: "Set the stop signal"}
    detail: {it: "lato {side}", en: "{side} side"}
    why:
      it: Va esposto alla distanza regolamentare, ben visibile al macchinista. Qui vale 1.200 m, un valore illustrativo.
      en: It stands at the regulation distance, in plain view of the driver. Here that is 1,200 m, an illustrative figure.
    source: IPC 3/3
    severity: critical
    do: {deed: spot.signal}
    ready: bound_for_signal(side) and not agent_walking()
    done: not side
  - id: protetto
    when: not over
    text: {it: Prosegui finché nessun treno può raggiungere l’ostacolo, en: Keep on until no train can reach the obstacle}
    why:
      it: Le stazioni si informano solo dopo aver fermato i treni o garantito la protezione.
      en: The stations are informed only once trains have been stopped or the protection is sure.
    source: IPC 3/6
    done: not side
  - id: al_telefono
    when: phone and (not side or over)
    text: {it: "Raggiungi il telefono", en: "Go to the telephone"}
    detail: {it: "km {phone}", en: "km {phone}"}
    why:
      it: Garantita la protezione, le stazioni vanno avvisate al più presto.
      en: With the protection in place, the stations are to be told as soon as possible.
    source: IPC 2/22
    do: {deed: spot.walk, fill: {km: =phone}}
    done: not phone
  - id: interruzione
    text: {it: "Avvisa {nearer} dell’interruzione con dispaccio", en: "Send {nearer} a dispatch about the blockage"}
    why:
      it: >-
        La stazione più vicina deve avere per iscritto luogo, causa, estensione, durata presumibile e binari interrotti,
        e sapere se occorrono personale o mezzi.
      en: >-
        The nearest station must have in writing the place, cause, extent, likely duration and tracks blocked, and know
        whether staff or plant are needed.
    source: IPC 2/22
    do:
      deed: message
      channel: dispaccio
      about: {to: =nearer, formula: ost_interruzione}
      values: {causa: "=spot_detail('cause')", intervento: OCCORRONO PERSONALE E MEZZI}
      fill: {binario: =track, km: "=spot_detail('km')", metri: "=spot_detail('metres')", minuti: "=spot_detail('minutes')"}
    ready: telephone_at_hand() and (not side or over)
    done: blockage_registered(nearer)
  - id: notizia
    text: {it: "Informa dell’ostacolo anche {farther}", en: "Tell {farther} of the obstacle too"}
    why:
      it: Dopo la protezione si informano entrambe le stazioni limitrofe, dicendo se occorrono personale o mezzi.
      en: After the protection both neighbouring stations are told, and whether staff or plant are needed.
    source: IPC 3/6
    do:
      - deed: message
        channel: voce
        about: {to: =farther, formula: ost_notizia}
        values: {intervento: OCCORRONO PERSONALE E MEZZI}
        fill: {km: "=spot_detail('km')", binario: =track}
      - {deed: message, about: {to: =farther, formula: ost_notizia}, values: {intervento: OCCORRONO PERSONALE E MEZZI}}
      - {deed: message, about: {to: =farther, formula: ost_interruzione}, values: {intervento: OCCORRONO PERSONALE E MEZZI}}
    ready: telephone_at_hand() and (not side or over)
    done: obstacle_reported(farther)
