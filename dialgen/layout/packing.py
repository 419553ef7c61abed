"""Packs rectangles on sheets: largest first, each in the first free corner that takes it."""

from collections.abc import Sequence

from dialgen.records import record

Size = tuple[float, float]
_Space = tuple[float, float, float, float]  # left, top, right, bottom


@record()
class Spot:
    """Where the top left corner of one rectangle lies. `index` is its place in the list of sizes."""

    index: int
    x_mm: float
    y_mm: float
    turned: bool  # by a quarter


def fits(size: Size, sheet: Size) -> bool:
    return size[0] <= sheet[0] + 1e-9 and size[1] <= sheet[1] + 1e-9


@record()
class _Sheet:
    """What has been placed on a sheet, and the largest free rectangles, which may overlap."""

    spots: list[Spot]
    spaces: list[_Space]


def pack(
    sizes: Sequence[Size], sheet: Size, gap_mm: float, together: Sequence[Sequence[int]] = ()
) -> list[list[Spot]]:
    """The spots on each sheet. Every size must fit the sheet one way or the other.

    Each group of indices in `together` comes on one sheet, if one can hold it.
    The maximal-rectangles method of Jylänki, "A Thousand Ways to Pack the Bin" (2010).
    """
    padded = [(width + gap_mm, height + gap_mm) for width, height in sizes]
    empty = _Sheet([], [(0.0, 0.0, sheet[0] + gap_mm, sheet[1] + gap_mm)])

    def by_area(index: int) -> float:
        return -sizes[index][0] * sizes[index][1]

    groups = [sorted(group, key=by_area) for group in together]
    groups = [group for group in groups if _with_all(empty, group, padded)]
    groups += [[index] for index in range(len(sizes)) if not any(index in group for group in groups)]
    sheets: list[_Sheet] = []
    for group in sorted(groups, key=lambda group: by_area(group[0])):
        for number, candidate in enumerate([*sheets, empty]):
            if filled := _with_all(candidate, group, padded):
                sheets[number : number + 1] = [filled]  # in its place, or as a new last one
                break
    return [own.spots for own in sheets]


def _with_all(sheet: _Sheet, indices: Sequence[int], sizes: Sequence[Size]) -> _Sheet | None:
    """The sheet with these rectangles added, unturned if may be; None if one does not fit."""
    for index in indices:
        options = [
            (turned, left, top, size)
            for left, top, right, bottom in sheet.spaces
            for turned, size in ((False, sizes[index]), (True, sizes[index][::-1]))
            if fits(size, (right - left, bottom - top))
        ]
        if not options:
            return None
        turned, x, y, (width, height) = min(options)
        spaces = _without(sheet.spaces, (x, y, x + width, y + height))
        sheet = _Sheet([*sheet.spots, Spot(index, x, y, turned)], spaces)
    return sheet


def _without(spaces: list[_Space], used: _Space) -> list[_Space]:
    result = []
    for left, top, right, bottom in spaces:
        if used[0] >= right or used[2] <= left or used[1] >= bottom or used[3] <= top:
            result.append((left, top, right, bottom))
        else:
            around = [
                (left, top, used[0], bottom),
                (used[2], top, right, bottom),
                (left, top, right, used[1]),
                (left, used[3], right, bottom),
            ]
            result += [space for space in around if space[2] > space[0] and space[3] > space[1]]
    return list(dict.fromkeys(result))
