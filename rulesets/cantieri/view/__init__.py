"""The desk of someone on the track: no panel, but a plan of the line, a telephone and a pad of forms."""

from rulesets.cantieri.part import Part
from rulesets.cantieri.view.pages import trackside_pages

PART = Part(view=trackside_pages)
