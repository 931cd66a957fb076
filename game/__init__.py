"""Via Libera: the engine and the application. The public API is `game.rules`, `game.railway` and `game.api`."""

__version__ = "0.1.0"
