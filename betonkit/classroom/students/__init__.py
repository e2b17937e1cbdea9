"""Who is in a class, and whose a row of answers is."""
