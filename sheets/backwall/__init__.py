"""What the sheets of the full integral and semi-integral backwalls share."""
