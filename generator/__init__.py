"""From a project file to every output."""
