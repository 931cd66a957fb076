"""An apparatus that answers to what happens elsewhere in the world."""

from game.rules import Apparatus, Event, World


class Listener(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._heard = 0

    def settle(self) -> None:
        events = self.world.events
        while self._heard < len(events):
            self._heard += 1
            if not events[self._heard - 1].refused:
                self.hear(events[self._heard - 1])

    def hear(self, event: Event) -> None:
        """Called once for each event, refused deeds apart."""
        raise NotImplementedError
