format: 1
id: cantieri/altro-cantiere-presenza
title: {it: Inserirsi in un abbattimento altrui, en: Coming into another site’s cut}
source: IPC 17/2
roles: altro-cantiere
trigger: {event: cut.joining, params: [organiser, km]}
steps:
  - id: presenza
    text: {it: "Dai notizia della tua presenza a {organiser}", en: "Give {organiser} notice that you are there"}
    why:
      it: Chi ha abbattuto la velocità deve saperlo con comunicazione registrata, o la ripristinerà.
      en: Whoever cut the speed must know by a registered message, or they will restore it.
    source: IPC 17/2
    severity: critical
    do: {deed: message, channel: dispaccio, about: {to: =organiser, formula: av_presenza}, values: {km: =km}}
