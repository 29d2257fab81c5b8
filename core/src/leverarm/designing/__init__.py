"""Sizing a member's steel, and choosing its bars."""
