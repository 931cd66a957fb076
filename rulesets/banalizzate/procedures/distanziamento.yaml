format: 1
id: banalizzate/distanziamento
title: {it: Distanziamento da stazione a stazione, en: Spacing trains from station to station}
source: FNB IV.4
roles: dm
trigger: {each: line, of: lines_to_space()}
let:
  there: neighbour(line)
abort: not must_space(line)
until: not must_space(line)
steps:
  - include: giunto
    ready: should_be_clear(line)
