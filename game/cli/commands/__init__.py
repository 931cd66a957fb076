"""One file for each command. Each imports what is slow inside its function, and returns the exit status."""
