"""The JSON Schema of the project file as it is typed, for editors that complete and check keys."""

from typing import Any

from .loader import built_in_agencies
from .schema import BULB_TEES, FORMAT, Project

BOTH = "What the two ends share"


def project_schema() -> dict[str, Any]:
    generated = Project.model_json_schema()
    schema = _inlined(generated, generated["$defs"])
    keys = schema["properties"]
    keys["format"] |= {"enum": [FORMAT, str(FORMAT)]}
    keys["agency"]["examples"] = sorted(built_in_agencies(), key=lambda name: name != keys["agency"]["default"])
    _roadway(keys["roadway"])

    keys["bridge"]["required"].remove("skew")  # each end may have its own

    girders = keys["bridge"]["properties"]["girders"]
    girders["properties"]["section"]["examples"] = list(BULB_TEES)
    shape = ["depth", "web", "top_flange", "bottom_flange"]
    girders["required"] = [key for key in girders["required"] if key not in shape]
    girders["anyOf"] = [{"required": shape}, {"required": ["section"]}]
    girders["allOf"] = [_one_of("spacing", "spacings")]

    abutments = keys["abutments"]
    end = _partial(abutments["properties"]["A"])
    slab = end["properties"]["approach_slab"]
    end["properties"]["approach_slab"] = {"description": slab["description"], "anyOf": [slab, {"const": "none"}]}
    descriptions = {"both": BOTH} | {name: key["description"] for name, key in abutments["properties"].items()}
    abutments["properties"] = {name: end | {"description": text} for name, text in descriptions.items()}
    abutments["anyOf"] = [{"required": ["both"]}, {"required": abutments.pop("required")}]
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "abutgen project file", **schema}


def _one_of(*names: str) -> dict[str, Any]:
    return {"anyOf": [{"required": [name]} for name in names]}


def _roadway(roadway: dict[str, Any]) -> None:
    """A LandXML file stands for the profile, and for the keys that the alignment requires."""
    keys = roadway["properties"]
    keys["profile"]["minItems"] = 2
    keys["landxml"]["type"].append("string")
    line = {"required": keys["alignment"].pop("required"), "description": keys["alignment"]["description"]}
    typed = {"required": roadway.pop("required"), "properties": {"alignment": line}}
    roadway["anyOf"] = [typed, {"required": ["landxml"]}]
    roadway["allOf"] = [_one_of("cross_slope", "superelevation")]


def _inlined(schema: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    """Without references, Python's names, or those defaults that are in inside units rather than as typed."""
    own = {key: value for key, value in schema.items() if key not in ("$defs", "$ref", "anyOf", "title", "default")}
    if (default := schema.get("default")) == 0 or (default and isinstance(default, str | int)):
        own["default"] = default
    if "$ref" in schema:
        return _inlined(definitions[schema["$ref"].rpartition("/")[2]] | own, definitions)
    if "anyOf" in schema:
        return _inlined(schema["anyOf"][0] | own, definitions)
    if "items" in own:
        own["items"] = _inlined(own["items"], definitions)
    if "properties" in own:
        inner = {name: _inlined(key, definitions) for name, key in own["properties"].items()}
        own["properties"] = {
            name: key if name in own.get("required", ()) else _or_blank(key) for name, key in inner.items()
        }
    if own["type"] in ("object", "array") or not own.get("examples"):
        own.pop("examples", None)
    return own


def _partial(schema: dict[str, Any]) -> dict[str, Any]:
    """With nothing required, since any key of an end may come from `both`."""
    own = {key: value for key, value in _or_blank(schema).items() if key != "required"}
    if "properties" in own:
        own["properties"] = {name: _partial(key) for name, key in own["properties"].items()}
    return own


def _or_blank(schema: dict[str, Any]) -> dict[str, Any]:
    types = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
    return schema if "null" in types or "enum" in schema else schema | {"type": [*types, "null"]}
