from tests.school.fixtures import lanterna, site, start, stricter

__all__ = ["lanterna", "site", "start", "stricter"]
