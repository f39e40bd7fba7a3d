"""Drawings of a member. The shapes are general; a pack says which to draw, and from what."""

from checker.reports.drawings.declared import Drafter, Drawing, drawing_problems, drawings_of

__all__ = ["Drafter", "Drawing", "drawing_problems", "drawings_of"]
