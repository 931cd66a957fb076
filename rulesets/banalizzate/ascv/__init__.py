"""The ASCV apparatus of FNB I-IV: its keys, lamps, bell and seal."""
