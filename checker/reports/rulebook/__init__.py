"""Rules as a reader sees them: one at a time, as a book, or as the difference between two packs."""
