"""What the scenario editor knows, with no drawing: its forms, their choices, and what is wrong."""
