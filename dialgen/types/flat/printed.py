"""A plate that is printed with its gnomon."""

from dialgen.dial.model import FinDial
from dialgen.kits.parts import Kit
from dialgen.kits.printed import flat


def printed_kit(dial: FinDial) -> Kit:
    return flat.kit(dial)
