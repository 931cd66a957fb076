"""Work under a possession, from the request to the nulla osta, for the holder and the stations (IPC 11, 14/3)."""

from game.rules import facts_in
from rulesets.cantieri.part import Part
from rulesets.cantieri.possession import (
    formulas,
    holder_facts,
    message_facts,
    notice_facts,
    station_facts,
    tunnel_facts,
    user_facts,
)
from rulesets.cantieri.possession.book import Book
from rulesets.cantieri.possession.commands import COMMANDS
from rulesets.cantieri.possession.duties import Duties
from rulesets.cantieri.possession.fields import PossessionFields
from rulesets.cantieri.possession.goals import GOALS
from rulesets.cantieri.possession.labels import LABELS
from rulesets.cantieri.possession.stations import Stations
from rulesets.cantieri.possession.view import add_possession
from rulesets.cantieri.possession.works import Works

PART = Part(
    fields=[PossessionFields],
    labels=LABELS,
    apparatus=[Stations, Works],
    commands=COMMANDS,
    formulas=[
        *(("dispaccio", formula) for formula in formulas.DISPATCHES),
        *(("voce", formula) for formula in formulas.SPOKEN),
        *(("campo", formula) for formula in (formulas.SHOW_STOP, formulas.REMOVE_STOP)),
    ],
    memories=[Book, Duties, user_facts.Using],
    facts=facts_in(holder_facts, message_facts, notice_facts, station_facts, tunnel_facts, user_facts),
    goals=GOALS,
    view=add_possession,
)
