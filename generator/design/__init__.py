"""From a project to a sized and checked abutment, with the record of every step."""
