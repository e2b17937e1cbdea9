"""The forms of the teacher's notebooks: upload, choose, download. Nothing is written to disk."""
