"""Reading and writing a teacher's spreadsheets, whatever is in them."""
