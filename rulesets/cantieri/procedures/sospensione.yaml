format: 1
id: cantieri/sospensione
title: {it: Visibilità venuta meno, en: Visibility lost}
source: IPC 13/7
roles: organizzatore
trigger: {each: site, of: unsafe_sites()}
abort: not unsafe_sites()
until: reached(began + 30)
steps:
  - id: sospendi
    at_once: yes
    text: {it: Sospendi subito il lavoro, en: Suspend work at once}
    why:
      it: >-
        Se il punto di avvistamento non si vede più con chiarezza, anche per un momento, il lavoro si ferma finché la
        protezione non è adeguata. I 30 s concessi qui per farlo sono una nostra scelta.
      en: >-
        If the sighting point can no longer be seen clearly, even for a moment, work stops until the protection has
        been adapted. The 30 s allowed here for doing so are our own choice.
    source: IPC 13/7
    severity: critical
    do: {deed: work.suspend}
    done: not gang_working()
