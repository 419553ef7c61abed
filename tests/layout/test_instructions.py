import pytest
from readback import pdf_text
from sites import CAPE_TOWN, COLOGNE, QUITO

import dialgen
from dialgen import types
from dialgen.kits.marking import marked_kit
from dialgen.kits.numbering import cut_entries
from dialgen.kits.parts import NAME_ROLE
from dialgen.layout.instructions.scenes import corners_of, scenes
from dialgen.layout.instructions.viewpoint import home_eye
from dialgen.layout.perspective import Camera, seen_from
from dialgen.theme import Theme


def words(path):
    return " ".join(pdf_text(path).split())


def test_a_watch_is_no_guide_in_the_tropics(built):
    assert "agrees with a watch" in words(built(COLOGNE).folder / "print.pdf")
    assert "plumb line" in words(built(QUITO).folder / "print.pdf")


@pytest.mark.parametrize(("site", "bearing"), [(COLOGNE, 90), (CAPE_TOWN, 270)])
def test_a_schoolyard_dial_says_how_it_lies_and_has_no_fixed_gnomon(built, site, bearing):
    text = words(built(site, "type: analemmatic, size: 2 m").folder / "setting-out.pdf")
    assert f"bearing of {bearing}°" in text
    assert "A person is the gnomon" in text


@pytest.mark.parametrize("name", [name for name, own in types.TYPES.items() if not own.is_always_printed])
def test_engraved_numbers_are_those_of_the_list(name):
    dial = {"type": name} | ({"tilt": 30} if name == "plane" else {})
    config = dialgen.load_config({"site": "50.94, 6.96", "dial": dial, "laser": True})
    theme = Theme.of(config)
    entries = cut_entries(marked_kit(types.laser_kit(types.design(config)), theme), theme.words)
    marks = [
        (entry.number, item.text)
        for entry in entries
        for part in entry.parts
        for item in part.art
        if item.role == NAME_ROLE
    ]
    assert marks
    assert [number for number, _ in marks] == [int(text.split()[0].rstrip(".")) for _, text in marks]


def test_a_gnomon_stays_on_its_plate_in_the_pictures():
    config = dialgen.load_config({"site": "-1.3, 36.8", "dial": {"type": "polar", "size": 300}})
    kit, _ = types.paper_kit(types.design(config))
    scene_of = {step.words: scene for step, scene in zip(kit.steps, scenes(kit), strict=True)}
    assert "plate" in [part.name for part in scene_of["fold_nodus"].parts]
    (move,) = scene_of["fold_seat"].moves
    assert {"plate", "gnomon"} <= {part.name for part in move.parts}


def test_a_brace_that_is_seen_edge_on_stays_behind_its_plate():
    settings = {"type": "vertical", "facing": 200, "size": [600, 450]}
    dial = types.design(
        dialgen.load_config({"site": "48, 7.85", "year": 2027, "dial": settings, "laser": {}})
    )
    kit = types.laser_kit(dial)
    camera = Camera.fitted(home_eye(dial, kit), corners_of(kit.parts), (90, 90))
    (brace,) = [part for part in kit.parts if part.name == "brace"]
    assert abs(brace.surface.normal @ camera.eye) < 0.05
    assert "brace" not in [own.part.name for own in seen_from(camera, kit.parts)]
