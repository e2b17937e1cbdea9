"""What Kegiatan Belajar 1 takes for granted. It is ours: the book has no such chapter."""
