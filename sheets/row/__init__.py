"""What the sheets share of any abutment that stands on one row of piles."""
