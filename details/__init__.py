"""The vocabulary and standard parts of an abutment, and the Model. Inches and kips throughout; no I/O."""
