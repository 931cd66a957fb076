"""Controls. Each is a function that draws itself and tells the stage what it answers to."""
