"""Member files, read into typed tables."""
