"""The railway itself. It knows no regulation. The names in `__all__` are public; the modules that hold them are not."""

from game.railway.interlocking import points_name
from game.railway.layout import Circuit, Direction, Layout, LineTrack, Route, Shield, Signal, SignalKind, Station
from game.railway.railway import Railway
from game.railway.state import Aspect
from game.railway.terrain import Feature, FeatureKind
from game.railway.timetable import Call, Fault, FaultKind, Service
from game.railway.train import Order, OrderKind, Running

__all__ = [
    "Aspect",
    "Call",
    "Circuit",
    "Direction",
    "Fault",
    "FaultKind",
    "Feature",
    "FeatureKind",
    "Layout",
    "LineTrack",
    "Order",
    "OrderKind",
    "Railway",
    "Route",
    "Running",
    "Service",
    "Shield",
    "Signal",
    "SignalKind",
    "Station",
    "points_name",
]
