"""What every layer needs: time, text, errors, files and chance."""
