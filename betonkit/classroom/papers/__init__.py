"""Setting an assignment, and printing its papers and key."""
