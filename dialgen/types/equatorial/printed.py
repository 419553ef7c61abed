"""Two printed plates, back to back."""

from dialgen.artwork.disc import DiscDial
from dialgen.kits.disc import Assembly
from dialgen.kits.parts import Kit, Step
from dialgen.kits.printed import disc


def printed_kit(dial: DiscDial) -> Kit:
    markings = disc.face_markings(dial)
    plates = [disc.footed_plate(dial, face, "plate", face.drawing.items, markings) for face in dial.faces]
    way = {"plate:north-face": -dial.config.site.sky.pole}
    step = Step("print_faces", ("plate:south-face", "plate:north-face"), way, onto=())
    return disc.kit(dial, Assembly(plates, [step]))
