"""What the sheets of every type of abutment share."""
