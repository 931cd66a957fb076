format: 1
id: cantieri/protezione
title: {it: Protezione del cantiere, en: Protecting the worksite}
source: IPC 13-16, 18/16
roles: organizzatore
trigger: {event: site.known}
let:
  best: best_regime()
  point: next_point()
  who: next_posting('name')
  where: next_posting('km')
  item: missing_item()
  board: missing_board('kind')
  board_km: missing_board('km')
  stray_km: stray_board('km')
  distance: model_sum('metres')
  free: not gang_on_track() and not link_screened()
abort: work_finished()
until: work_finished()
steps:
  - id: regime
    text: {it: "Scegli il regime di protezione: {best}", en: "Choose the protection regime: {best}"}
    why:
      it: >-
        Dipende dai mezzi e dalla linea. Macchine che non escono subito dal binario, e ogni squadra su una linea ETCS,
        lavorano in interruzione. L’interruzione è sempre ammessa.
      en: >-
        It depends on the plant and the line. Machines that cannot leave the track at once, and any gang on an ETCS
        line, work under a possession. A possession is always allowed.
    source: IPC 15
    severity: critical
    do: {deed: site.regime, fill: {regime: =best}}
    ready: free
    done: regime_works() or (regime_allowed() and work_started() and gang_on_track())
  - id: calcolo
    when: regime_works() and sums_due()
    text: {it: "Calcola il tempo e la distanza di sicurezza: {distance} m", en: "Work out the safety time and distance: {distance} m"}
    why:
      it: >-
        Il tempo è preavviso più liberazione più un franco di almeno 20 s (30 con il telefono), e mai meno di 30 s; per
        un agente isolato è di 15 s. La distanza è la velocità massima della linea per quel tempo, diviso 3,6.
      en: >-
        The time is warning plus clearing plus a margin of at least 20 s (30 by telephone), and never under 30 s; for a
        lone worker it is 15 s. The distance is the line’s maximum speed times that time, divided by 3.6.
    source: IPC 13/2-3
    do:
      deed: site.sums
      fill:
        preavviso: =model_sum('warning')
        liberazione: =model_sum('clearing')
        franco: =model_sum('margin')
        distanza: =distance
    done: sums_right()
  - id: punti
    when: regime_works()
    text: {it: "Fissa il punto di avvistamento: {point}", en: "Name the sighting point: {point}"}
    why:
      it: >-
        Per ogni lato serve un riferimento materiale oltre la distanza di sicurezza. Dal lato da cui arrivano solo i
        treni del binario attiguo basta un tempo di 15 s.
      en: >-
        Each side needs a physical landmark beyond the safety distance. On a side from which only the adjacent track’s
        trains come, a time of 15 s is enough.
    source: IPC 13/4
    severity: critical
    do: {deed: site.point, fill: {punto: =point}}
    ready: free and point
    done: points_chosen('') and points_far_enough('') and (chain_whole() or not point)
  - id: agenti
    when: regime_works()
    text: {it: "Posta {who} al km {where}", en: "Post {who} at km {where}"}
    why:
      it: >-
        L’avvisatore sta dove controlla tutto il cantiere. Se non vede il punto servono vedette, ciascuna in vista e a
        portata di tromba della precedente; l’ultima vede il punto con almeno 200 m di visuale.
      en: >-
        The warner stands where the whole site is in view. If the point is not, lookouts are needed, each within sight
        and earshot of the one before; the last sees the point with a view of at least 200 m.
    source: IPC 13/5
    severity: critical
    do:
      - {deed: site.post, fill: {chi: =who, mansione: "=next_posting('duty')", km: =where, binario: "=next_posting('track')"}}
      - {deed: site.move}
    ready: free and who and not point
    done: chain_whole() and stop_signals_right() and tracks_apart() and (points_far_enough('') or not who)
  - id: mezzi
    when: regime_works()
    text: {it: "Consegna agli agenti: {item}", en: "Issue to the agents: {item}"}
    why:
      it: >-
        Avvisatore e vedette hanno i mezzi ottici e acustici, i segnali di arresto e, con blocco automatico o radio, il
        dispositivo di corto circuito. Presso mezzi rumorosi serve un segnale che tutti sentano.
      en: >-
        Warner and lookouts carry visual and audible signals, stop signals and, with automatic or radio block, the
        shorting device. Beside noisy plant the signal must be one that everybody hears.
    source: IPC 13/5, 14/4
    do: {deed: site.equip, fill: {chi: Tutti, mezzo: =item}}
    ready: chain_whole()
    done: chain_whole() and not item
  - id: mansioni
    when: regime_works()
    text: {it: "Assegna per iscritto le mansioni agli agenti", en: "Give the agents their duties in writing"}
    why:
      it: Le competenze di ciascuno si indicano prima del lavoro, in modo inequivocabile e non soltanto a voce.
      en: Each one’s duty is stated before the work, unmistakably and not by voice alone.
    source: IPC 14/2-3
    do: {deed: site.notice, about: {oggetto: MANSIONI}, fill: {chi: Tutti}}
    ready: chain_whole() and not who
    done: chain_whole() and duties_notified()
  - id: intervia
    when: plant() == 'heavy' or plant() == 'slow'
    text:
      it: Vieta per iscritto di salire e scendere dalle macchine dal lato intervia
      en: Forbid in writing getting on or off the machines between the tracks
    why:
      it: Sul binario attiguo i treni continuano a passare.
      en: Trains keep running on the adjacent track.
    source: IPC 14/5
    do: {deed: site.notice, about: {oggetto: DIVIETO LATO INTERVIA}, fill: {chi: Caposquadra}}
    ready: regime_works()
    done: machines_notified()
  - id: prova
    when: regime_works()
    text: {it: Prova il segnale di liberazione, en: Test the signal to clear}
    why:
      it: All’inizio della giornata si controlla per esperimento che tutti conoscano il segnale e lo sentano.
      en: At the start of the day a trial checks that everyone knows the signal and hears it.
    source: IPC 14/4
    severity: critical
    do: {deed: site.test}
    ready: chain_whole() and not item
    done: warning_tested()
  - id: tabella_errata
    when: stray_km
    text: {it: "Ritira la tabella fuori posto al km {stray_km}", en: "Remove the misplaced board at km {stray_km}"}
    why:
      it: Una tabella alla distanza o dal lato sbagliato dà al macchinista un’indicazione falsa.
      en: A board at the wrong distance or on the wrong side tells the driver something false.
    source: IPC 18/16
    do: {deed: site.remove_board, fill: {km: =stray_km}}
    done: not stray_km
  - id: tabelle
    text: {it: "Esponi la tabella {board} al km {board_km}", en: "Set out the {board} board at km {board_km}"}
    why:
      it: >-
        C (o S, per un gruppo in un breve tratto) a 1.000 m, a sinistra, in senso legale; a destra in senso illegale, a
        1.200 m se la linea supera 100 km/h in rango A o 110 negli altri. Ogni C ha la sua C barrata a fine zona. Sul
        binario attiguo due F, a 200-400 m.
      en: >-
        C (or S, for one group within a short length) at 1,000 m, on the left, for the legal direction; on the right
        for the illegal one, at 1,200 m if the line exceeds 100 km/h for rank A or 110 for the others. Each C has its
        barred C where the zone ends. On the adjacent track two F boards, at 200-400 m.
    source: IPC 18/16
    do:
      deed: site.board
      fill: {tipo: =board, km: =board_km, binario: "=missing_board('track')", lato: "=missing_board('hand')"}
    ready: regime_works() and not stray_km
    done: not board
  - id: benestare
    text: {it: Attendi il transito dei treni segnalati, en: Wait for the signalled trains to pass}
    why:
      it: Il binario si rioccupa solo quando ogni treno segnalato è passato.
      en: The track is taken again only when every signalled train has gone by.
    source: IPC 13/1
    severity: critical
    done: not train_signalled()
  - id: al_lavoro
    after: [regime, calcolo, punti, agenti, mezzi, mansioni, intervia, prova, tabella_errata, tabelle, benestare]
    text: {it: Fai iniziare o riprendere il lavoro, en: Have the gang start or resume work}
    why:
      it: Si lavora solo a protezione completa, e finché le sue condizioni sussistono tutte.
      en: Work goes on only under complete protection, and for as long as all its conditions hold.
    source: IPC 14/1
    do: {deed: work.start}
    ready: not gang_on_track()
    done: gang_working()
