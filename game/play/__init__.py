"""Running an attempt: actions, colleagues, grading and the model solution."""
