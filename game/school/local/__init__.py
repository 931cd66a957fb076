"""Local versions of procedures: deriving, comparing, publishing and choosing them."""
