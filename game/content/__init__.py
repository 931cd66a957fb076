"""Reading and checking level files, procedure files and transcripts."""
