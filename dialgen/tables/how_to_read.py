"""The sentences that tell how a dial is read, for its card, instructions and preview."""

from dialgen.config.dial_settings import Reading
from dialgen.config.model import Config
from dialgen.theme import Theme

_BOUGHT_DIAL_READING = Reading("rod")


def reading_of(config: Config) -> Reading:
    return config.dial.reading if config.dial else _BOUGHT_DIAL_READING


def how_to_read(config: Config) -> list[str]:
    words = Theme.of(config).words
    reading = reading_of(config)
    keys = [reading.words, "halves"] if reading.has_two_lines else [reading.words]
    return [words(f"how.{key}") for key in keys]
