"""Marking what students claim, alone or as a class against a key."""
