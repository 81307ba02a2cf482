"""Project files that run."""
