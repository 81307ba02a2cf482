"""The formulas of the design code and the manual: one pure function each, citing its clause."""
