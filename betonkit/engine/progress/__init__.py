"""What learners have done: each one's record of events, what is worked out from it, and where it is kept."""
