"""The project file, and the reading of any typed YAML file into a model with errors that point at lines."""

from .abutment_keys import AbutmentInput, ApproachSlab, Foundation, Pins, Reactions, Wings
from .blocks import Block
from .document import Document, load_document
from .json_schema import project_schema
from .loader import ProjectFile, load_project
from .notation import Dowels, Flange
from .problems import BadValue, InputError, Problem
from .roadway_keys import Alignment, ProfilePoint, Roadway
from .schema import Abutments, Bridge, Girders, Project, Titles

__all__ = [
    "AbutmentInput",
    "Abutments",
    "Alignment",
    "ApproachSlab",
    "BadValue",
    "Block",
    "Bridge",
    "Document",
    "Dowels",
    "Flange",
    "Foundation",
    "Girders",
    "InputError",
    "Pins",
    "Problem",
    "ProfilePoint",
    "Project",
    "ProjectFile",
    "Reactions",
    "Roadway",
    "Titles",
    "Wings",
    "load_document",
    "load_project",
    "project_schema",
]
