"""Examinations in the window: the hall for the candidate, and the office for the examiner."""
