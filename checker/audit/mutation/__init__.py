"""Change each constant and comparison of a pack in turn, and see whether an example notices."""

from checker.audit.mutation.changes import Change
from checker.audit.mutation.trials import Mutation, mutate

__all__ = ["Change", "Mutation", "mutate"]
