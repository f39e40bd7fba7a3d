"""Packs: load, validate, overlay, and compile to one plan per member type."""

from checker.packs.book import Book
from checker.packs.load import DEFAULT_RULES, load_rules
from checker.packs.model import Check, Node, Pack, Plan

__all__ = ["DEFAULT_RULES", "Book", "Check", "Node", "Pack", "Plan", "load_rules"]
