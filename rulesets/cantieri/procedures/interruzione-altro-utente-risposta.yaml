format: 1
id: cantieri/interruzione-altro-utente-risposta
title: {it: Il titolare chiede notizie, en: The holder asks for news}
source: IPC 11/4
roles: altro-utente
trigger: {event: [voice, dispatch.accepted], params: sender, when: "formula == 'int_sei_libero'"}
abort: not int_i_am_out()
steps:
  - id: rispondi
    text: {it: "Di’ a {sender} che sei ancora sul binario", en: "Tell {sender} that you are still on the track"}
    why: {it: "Il nulla osta si dà solo a binario libero.", en: "The nulla osta is given only with the track clear."}
    source: IPC 11/4
    illustrative: yes
    do: {deed: message, channel: voce, about: {to: =sender, formula: int_non_ancora}}
