"""From the Model to views, annotation, sheets, DXF and PDF."""
