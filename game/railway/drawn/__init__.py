"""Stations drawn on a grid, as opposed to those that the brief template describes."""
