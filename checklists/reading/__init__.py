"""Reads DXF as a reviewer reads paper: sheets, views, lines, text, dimensions and tables. It judges nothing."""
