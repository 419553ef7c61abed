"""Which of many triangles is nearest to the eye at each pixel, and the regions that this makes."""

import numpy as np
import shapely

from dialgen.arrays import Array

_DEPTH_STEPS = 2**30
_ROWS_AT_ONCE = 500  # so that their pixels stay in the processor's cache
_STRAIGHTENING = 1.05  # in pixels: just enough to take the steps out of a slanting edge


def nearest_labels(triangles: Array, labels: Array) -> Array:
    """An image of the triangles' labels, with 0 for the background. Corners are x, y and nearness.

    They must lie at least a pixel inside the image, whose corner is the origin.
    """
    width, height = np.ceil(triangles[..., :2].max(axis=(0, 1))).astype(int) + 2
    # Each triangle is cut into rows, and each row into pixels. A pixel's middle is at half a unit.
    ys = np.rint(triangles[..., 1]).astype(int)
    triangle, y = _counted_up(ys.min(axis=1), ys.max(axis=1))
    starts, ends = triangles[triangle], np.roll(triangles, -1, axis=1)[triangle]
    is_crossed = (starts[..., 1] < y[:, None] + 0.5) != (ends[..., 1] < y[:, None] + 0.5)
    shares = (y[:, None] + 0.5 - starts[..., 1]) / np.where(is_crossed, ends[..., 1] - starts[..., 1], 1)
    crossings = starts + shares[..., None] * (ends - starts)
    rows = np.arange(len(y))
    left = crossings[rows, np.where(is_crossed, crossings[..., 0], np.inf).argmin(axis=1)]
    right = crossings[rows, np.where(is_crossed, crossings[..., 0], -np.inf).argmax(axis=1)]
    first_x = np.rint(left[:, 0]).astype(int)
    widths = np.where(is_crossed.any(axis=1), np.rint(right[:, 0]).astype(int) - first_x, 0)
    least = triangles[..., 2].min()
    steps_per_unit = _DEPTH_STEPS / (triangles[..., 2].max() - least + 1e-9)
    slopes = (right[:, 2] - left[:, 2]) / np.maximum(right[:, 0] - left[:, 0], 1e-9) * steps_per_unit
    # One step is added, so that rounding cannot put the furthest pixel behind the background.
    first_steps = (left[:, 2] - least) * steps_per_unit + (first_x + 0.5 - left[:, 0]) * slopes + 1
    count, image = labels.max() + 1, np.zeros(height * width, np.int64)
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        own = slice(start, start + _ROWS_AT_ONCE)
        row, along = _counted_up(0 * widths[own], widths[own])
        steps = (first_steps[own][row] + along * slopes[own][row]).astype(np.int64)
        # The nearness and the label go into one number, so that the greatest of them carries its label along.
        pixels = (y[own] * width + first_x[own])[row] + along
        np.maximum.at(image, pixels, steps * count + labels[triangle[own]][row])
    return (image % count).reshape(height, width)


def _counted_up(firsts: Array, stops: Array) -> tuple[Array, Array]:
    """The whole numbers of each range, and for each of them the index of its range."""
    counts = stops - firsts
    index = np.repeat(np.arange(len(counts)), counts)
    return index, np.arange(len(index)) + (firsts + counts - np.cumsum(counts))[index]


def regions(image: Array) -> dict[int, shapely.Geometry]:
    """Each label's pixels as polygons with straightened edges, which neighbours share."""
    edges = []
    for across, along in (((0, 1), (1, 0)), ((1, 0), (0, 1))):
        differs = np.diff(image, axis=across[0]) != 0
        y, x = np.divmod(np.flatnonzero(differs), differs.shape[1])
        starts = np.column_stack([x, y]) + across
        edges.append(np.stack([starts, starts + along], axis=1))
    borders = shapely.line_merge(shapely.multilinestrings(shapely.linestrings(np.vstack(edges))))
    straight = shapely.simplify(shapely.get_parts(borders), _STRAIGHTENING, preserve_topology=False)
    pieces = shapely.get_parts(shapely.polygonize([shapely.union_all(straight)]))
    x, y = shapely.get_coordinates(shapely.maximum_inscribed_circle(pieces, 1.0))[::2].astype(int).T
    labels = image[y, x]
    return {
        int(label): shapely.coverage_union_all(pieces[labels == label])
        for label in np.unique(labels)
        if label
    }
