"""`@record`: a dataclass that is never changed, and is quick to define.

`@dataclass(frozen=True)` compiles six methods for each class at every start, which for all our classes
would take a tenth of a build. A record compiles only `__init__`, and leaves it to mypy to refuse a change.
"""

from collections.abc import Callable
from dataclasses import FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(*, eq: bool = True, kw_only: bool = False, guarded: bool = False) -> Callable[[Class], Class]:
    """Without `eq`, a record equals only itself.

    One that is `guarded` refuses a change at run time too, and so do its subclasses. That slows its making,
    so it is for the parts of a config, which users' programs hold.
    """

    def define(cls: Any) -> Any:
        dataclass(cls, eq=False, repr=False, kw_only=kw_only)
        cls.__repr__ = _with_fields
        if eq:
            _compare_by_fields(cls)
        if guarded:
            cls.__setattr__ = _set_once
        return cls

    return define


def _set_once(self: Any, name: str, value: Any) -> None:
    if name in self.__dict__ or name not in self.__dataclass_fields__:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")
    self.__dict__[name] = value


def _with_fields(self: Any) -> str:
    shown = (f"{own.name}={getattr(self, own.name)!r}" for own in fields(self) if own.repr)
    return f"{type(self).__name__}({', '.join(shown)})"


def _compare_by_fields(cls: Any) -> None:
    class_and_values = attrgetter("__class__", *(own.name for own in fields(cls) if own.compare))

    def equals(self: Any, other: Any) -> bool:
        return isinstance(other, cls) and class_and_values(self) == class_and_values(other)

    cls.__eq__ = equals
    cls.__hash__ = lambda self: hash(class_and_values(self))
