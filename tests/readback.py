"""Reads dialgen's files as another program would. Nothing here imports dialgen."""

import ctypes
import json
import re
from dataclasses import dataclass
from functools import cached_property
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
import shapely


@dataclass
class Mark:
    attributes: dict

    def __getitem__(self, name):
        return self.attributes.get(f"data-{name}")

    @property
    def text(self):
        return self.attributes["aria-label"]

    @property
    def hour(self):
        return int(self["time"][:2]) + int(self["time"][3:]) / 60

    @cached_property
    def paths(self):
        """Curves are taken by their end points."""
        paths, here = [], np.zeros(2)
        for command, text in re.findall(r"([A-Za-z])([^A-Za-z]*)", self.attributes["d"]):
            points = np.array(re.findall(r"-?(?:\d+\.?\d*|\.\d+)", text), float).reshape(-1, 2)
            if command in "Zz":
                points = paths[-1][0][:1]
            elif command.islower():
                per_segment = {"m": 1, "l": 1, "q": 2, "c": 3}[command]
                points = here + points[per_segment - 1 :: per_segment].cumsum(axis=0)
            if command in "Mm":
                paths.append([])
            paths[-1].append(points)
            here = points[-1]
        return [np.vstack(path) for path in paths]

    @property
    def points(self):
        return np.vstack(self.paths)

    @property
    def middle(self):
        return (self.points.min(axis=0) + self.points.max(axis=0)) / 2

    @property
    def line(self):
        return shapely.MultiLineString(self.paths)


class Svg:
    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.marks = [Mark(element.attrib) for element in self.root if element.tag.endswith("path")]

    def all(self, name):
        return [mark for mark in self.marks if name in mark.attributes.get("class", "").split()]

    @property
    def size_mm(self):
        size = [float(self.root.get(key).removesuffix("mm")) for key in ("width", "height")]
        assert [float(value) for value in self.root.get("viewBox").split()] == [0, 0, *size]
        return size

    @property
    def words(self):
        return " ".join(label.text for label in self.all("label"))

    @cached_property
    def outline(self):
        return shapely.Polygon(self.all("outline")[0].paths[0])

    def colliding_labels(self):
        labels = self.all("label")
        inks = [
            shapely.GeometryCollection([shapely.MultiPoint(p).convex_hull for p in m.paths]) for m in labels
        ]
        pairs = shapely.STRtree(inks).query(inks, "intersects").T
        return [(labels[a].text, labels[b].text) for a, b in pairs if a < b]


class Pose:
    """A `surface` of manifest.json or assembly.json."""

    def __init__(self, record):
        self.origin, self.radius = np.array(record["origin"]), record.get("radius")
        x, y = np.array(record["x_axis"]), np.array(record["y_axis"])
        self.normal = np.cross(y, x)
        self.axes = np.array([x, y, self.normal])

    def in_space(self, xy, depth=0.0):
        x, y = np.asarray(xy, float).T
        local = [x, y, 0 * x - depth]
        if self.radius:
            offset = (self.radius + depth) * np.exp(1j * x / self.radius)
            local = [offset.imag, y, self.radius - offset.real]
        return self.origin + np.transpose(local) @ self.axes

    def shade(self, point, sun):
        """Where a point's shadow falls. On a cylinder the point is on the axis."""
        start, way = self.axes @ (point - self.origin), -self.axes @ sun
        if self.radius:
            flat = np.hypot(way[0], way[2])
            return np.array([np.arctan2(way[0], -way[2]) % (2 * np.pi), way[1] / flat]) * self.radius + (
                0,
                start[1],
            )
        return start[:2] - way[:2] * start[2] / way[2]


class Face(Svg):
    def __init__(self, folder, record, latitude_deg):
        super().__init__(folder / record["svg"])
        self.folder = folder
        self.name, self.read_by, self.pages = record["name"], record["read_by"], record["print"]
        self.pose, self.styles = Pose(record["surface"]), np.array(record["styles"])
        self.nodus = record["nodus"] and np.array(record["nodus"])
        self.record, self.pole = (
            record,
            (0, np.cos(np.radians(latitude_deg)), np.sin(np.radians(latitude_deg))),
        )


class Build:
    def __init__(self, folder):
        self.folder = folder
        self.manifest = json.loads((folder / "manifest.json").read_text("utf-8"))
        latitude_deg = self.manifest["site"]["latitude"]
        self.faces = [Face(folder, record, latitude_deg) for record in self.manifest["faces"]]


def page_size_mm(build, number=1):
    return np.array(pypdfium2.PdfDocument(build.folder / "print.pdf")[number - 1].get_size()) * 25.4 / 72


def pdf_paths(path, number):
    """The points of each stroked path on a page, in millimetres from its top left corner."""
    page = pypdfium2.PdfDocument(path)[number - 1]
    to_mm = pypdfium2.PdfMatrix().translate(0, -page.get_height()).scale(25.4 / 72, -25.4 / 72)
    matrices, found = {-1: to_mm}, []
    x, y, fill, stroke = ctypes.c_float(), ctypes.c_float(), ctypes.c_int(), ctypes.c_int()
    for item in page.get_objects(max_depth=2):
        matrix = matrices[item.level] = item.get_matrix().multiply(matrices[item.level - 1])
        if (
            item.type == pdfium.FPDF_PAGEOBJ_PATH
            and pdfium.FPDFPath_GetDrawMode(item, fill, stroke)
            and stroke
        ):
            points = []
            for index in range(pdfium.FPDFPath_CountSegments(item)):
                pdfium.FPDFPathSegment_GetPoint(pdfium.FPDFPath_GetPathSegment(item, index), x, y)
                points.append(matrix.on_point(x.value, y.value))
            found.append(np.array(points))
    return found


def pdf_text(path):
    pages = pypdfium2.PdfDocument(path)
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())
