"""The unit table, quantities as people write them, and bar notation."""
