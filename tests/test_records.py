"""A record behaves as the frozen dataclass that it stands in for."""

from dataclasses import FrozenInstanceError, field, replace

import pytest

import dialgen
from dialgen.records import record


@record()
class Spot:
    x: float
    note: str = field(default="", compare=False, repr=False)


@record()
class RaisedSpot(Spot):
    z: float = 0.0


@record(eq=False)
class Part:
    name: str


def test_records_with_the_same_values_are_one_key():
    spots = {Spot(1), Spot(1.0, "again"), Spot(2), replace(Spot(2), x=1), RaisedSpot(1), RaisedSpot(1, z=3)}
    assert sorted(map(repr, spots)) == [
        "RaisedSpot(x=1, z=0.0)",
        "RaisedSpot(x=1, z=3)",
        "Spot(x=1)",
        "Spot(x=2)",
    ]
    assert Spot(1) != 1


def test_a_loaded_config_refuses_a_change():
    config = dialgen.load_config({"site": "50.94, 6.96", "dial": {"type": "vertical"}})
    for owner, name in (
        (config, "year"),
        (config, "yaer"),
        (config.site, "latitude_deg"),
        (config.dial, "size_mm"),
    ):
        with pytest.raises(FrozenInstanceError):
            setattr(owner, name, 1)


def test_a_record_without_eq_equals_only_itself():
    rib = Part("rib")
    assert len({rib, rib, Part("rib")}) == 2
