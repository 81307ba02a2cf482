"""The design of an abutment with a stem, under any kind of deck end."""
