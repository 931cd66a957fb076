"""Reading procedures, deriving local versions, and the other tools that need a password."""
