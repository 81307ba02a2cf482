"""What the models of the full integral and semi-integral backwalls share."""
