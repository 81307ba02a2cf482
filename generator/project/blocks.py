"""The base of every model of a typed file, and look-ups in such models by the keys as they are typed."""

from collections.abc import Iterable, Mapping
from types import NoneType, UnionType
from typing import Annotated, Any, TypeGuard, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic.fields import FieldInfo


class Block(BaseModel):
    """A group of keys. It is frozen, refuses unknown keys, and takes a key left blank as not given."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = fields_of(cls)
        return {key: value for key, value in data.items() if value is not None or key not in known}


def about(description: str, example: str | None = None, **options: Any) -> Any:
    """Annotation that describes a key, once for error messages, editors and the starter file."""
    return Field(description=description, examples=[example] if example else None, **options)


def is_block(kind: Any) -> TypeGuard[type[BaseModel]]:
    return isinstance(kind, type) and get_origin(kind) is None and issubclass(kind, BaseModel)


def fields_of(kind: Any) -> dict[str, FieldInfo]:
    """The fields of a model by their typed names; nothing for any other type."""
    return {field.alias or name: field for name, field in kind.model_fields.items()} if is_block(kind) else {}


def bare(kind: Any) -> Any:
    """A type without its annotations and without `| None`."""
    if get_origin(kind) is Annotated:
        return bare(get_args(kind)[0])
    if get_origin(kind) in (Union, UnionType):
        members = [member for member in get_args(kind) if member is not NoneType]
        return bare(members[0]) if len(members) == 1 else kind
    return kind


def type_at(kind: Any, path: Iterable[str | int]) -> Any:
    """The bare type that `path` leads to from `kind`, or None if it leads nowhere."""
    for step in path:
        origin, members = get_origin(kind), get_args(kind)
        if field := fields_of(kind).get(str(step)):
            kind = bare(field.annotation)
        elif members and origin in (dict, Mapping):
            kind = bare(members[-1])
        elif members and isinstance(step, int):
            kind = bare(members[0])
        else:
            return None
    return kind
