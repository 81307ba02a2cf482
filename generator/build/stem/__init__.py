"""Builds a designed abutment with a stem."""
