"""Towns by name. The positions are those of the towns' centres, to a tenth of a degree."""

import pytest
from sites import ROOT

import dialgen
from dialgen.config.places import find_place


@pytest.mark.parametrize(
    ("text", "latitude_deg", "longitude_deg"),
    [
        ("Paris", 48.9, 2.3),
        ("paris, texas", 33.7, -95.6),
        ("Köln", 50.9, 7.0),
        ("Koln", 50.9, 7.0),
        ("Cologne", 50.9, 7.0),
        ("Springfield, Illinois", 39.8, -89.6),
        ("Springfield IL", 39.8, -89.6),
        ("Sao Paulo", -23.5, -46.6),
        ("Tromso", 69.6, 19.0),
        ("Córdoba, Spain", 37.9, -4.8),
        ("Москва", 55.8, 37.6),
    ],
)
def test_a_town_is_found(text, latitude_deg, longitude_deg):
    place = find_place(text)
    assert (place.latitude_deg, place.longitude_deg) == pytest.approx((latitude_deg, longitude_deg), abs=0.11)


@pytest.mark.parametrize(
    "name",
    ["Roma", "Milano", "Napoli", "Torino", "Genova", "København", "München", "Seville", "Calcutta", "Mecca"],
)
def test_another_name_of_a_town_is_spelt_as_it_was_typed(name):
    assert find_place(name).name == find_place(name.lower()).name == name


@pytest.mark.parametrize(("name", "region"), [("Salisbury", "England"), ("Venice", "Veneto")])
def test_an_old_name_of_a_large_town_does_not_hide_those_that_bear_it(name, region):
    with pytest.raises(ValueError, match=f"{name}, {region}"):
        find_place(name)


def test_where_none_stands_out_the_candidates_are_listed(cli):
    result = cli("init", "--place", "Springfield")
    assert result.status == 2
    assert all(region in result.err for region in ("Illinois", "Missouri", "Massachusetts"))


def test_init_shows_its_choice_and_stores_coordinates(cli, tmp_path):
    result = cli("init", "--place", "Paris")
    assert "France" in result.err
    assert dialgen.load_config(tmp_path / "dial.yaml").site.latitude_deg == pytest.approx(48.85, abs=0.02)
    assert "48.85" in (tmp_path / "dial.yaml").read_text("utf-8")


def test_a_table_for_a_town(cli):
    result = cli("table", "--place", "Sydney", "--years", "2027")
    assert "Australia" in result.err
    assert len(result.out.splitlines()) == 366


def test_the_gazetteer_is_small():
    assert sum(path.stat().st_size for path in (ROOT / "templates" / "places").iterdir()) < 3e6


def test_a_name_that_the_fonts_lack_gives_way_to_the_main_one(cli):
    assert cli("init", "--place", "東京").status == 0
    assert dialgen.load_config("dial.yaml").name == "Tokyo"
