from tests.cli.conftest import lanterna, run, site, start

__all__ = ["lanterna", "run", "site", "start"]
