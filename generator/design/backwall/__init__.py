"""What the backwalls of the full integral and semi-integral abutments share: both are cast round the girders."""
