"""The forms of the teacher's notebooks: upload, choose, download."""
