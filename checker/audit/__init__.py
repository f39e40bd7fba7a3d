"""A plan and a table give a result."""
