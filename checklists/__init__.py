"""Plan checklists, judged from DXF files alone."""
