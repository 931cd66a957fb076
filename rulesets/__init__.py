"""The built-in rulesets. They load through the `vialibera` entry points, as any other plugin does."""
