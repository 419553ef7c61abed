"""What every format of a list is first read into."""

from dataclasses import field

from dialgen.records import record


@record()
class Record:
    """One entry of a list, still as text, or the reason why it cannot be read."""

    line: int
    texts: dict[str, str] = field(default_factory=dict)  # name, latitude, longitude, coordinates, timezone
    fault: str = ""
    label: str = ""  # such as "feature 3", in a format whose lines are not known

    def place(self, source: object) -> str:
        return f"{source}: {self.label}" if self.label else f"{source}:{self.line}"
