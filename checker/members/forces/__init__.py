"""Analysis exports, joined to the members that they load."""
