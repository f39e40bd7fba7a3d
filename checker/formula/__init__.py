"""Formulas. One parsed tree gives the number, the unit check, the dependency graph and the typeset line."""
