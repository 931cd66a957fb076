"""The layout editor: the line, each station's drawing, and the table of conflicts."""
