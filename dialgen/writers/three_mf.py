"""Parts of one or two colours as a 3MF file (3MF Core Specification 1.3)."""

import io
import zipfile
from collections.abc import Sequence
from xml.sax.saxutils import escape, quoteattr

import numpy as np

from dialgen.arrays import Array
from dialgen.records import record

_COLOURS = {"ground": "#F4EFE2", "markings": "#1C1A17"}  # in the order of a part's meshes
_MATERIALS_ID = 1
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_MODEL = "3D/3dmodel.model"
_CONTENT_TYPES = (
    f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    '<Default Extension="config" ContentType="application/xml"/></Types>'
)
_RELATIONSHIPS = (
    f'<Relationships xmlns="{_PACKAGE}/relationships"><Relationship Target="/{_MODEL}" Id="model" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)

Mesh = tuple[Array, Array]  # vertices, and for each triangle the indices of three


@record(eq=False)
class Printable:
    """A part's ground and, if it has any, its markings; and the 3 × 4 map that puts it on a bed."""

    name: str
    meshes: Sequence[Mesh]
    place: Array


def three_mf_bytes(parts: Sequence[Printable], title: str) -> bytes:
    """Each part is an object with a component for each colour."""
    objects: list[str] = []
    items = []
    for part in parts:
        components = ""
        for colour, (name, mesh) in enumerate(zip(_COLOURS, part.meshes, strict=False)):
            number = _add(objects, f"{part.name} {name}", _mesh_xml(mesh), colour)
            components += f'<component objectid="{number}"/>'
        items.append(_item_xml(_add(objects, part.name, f"<components>{components}</components>"), part))
    return _package(objects, items, title, {})


def prusaslicer_bytes(parts: Sequence[Printable], title: str) -> bytes:
    """PrusaSlicer takes components for separate objects. It wants one mesh, and a list of its stretches."""
    objects: list[str] = []
    items, settings = [], ""
    for part in parts:
        volumes, triangles, vertex_count, first = "", [], 0, 0
        for extruder, (name, (vertices, own)) in enumerate(zip(_COLOURS, part.meshes, strict=False), 1):
            volumes += (
                f'<volume firstid="{first}" lastid="{first + len(own) - 1}">'
                f'<metadata type="volume" key="name" value="{name}"/>'
                f'<metadata type="volume" key="extruder" value="{extruder}"/></volume>'
            )
            triangles.append(own + vertex_count)
            vertex_count, first = vertex_count + len(vertices), first + len(own)
        whole = np.vstack([vertices for vertices, _ in part.meshes]), np.vstack(triangles)
        number = _add(objects, part.name, _mesh_xml(whole), 0)
        items.append(_item_xml(number, part))
        name = f'<metadata type="object" key="name" value={quoteattr(part.name)}/>'
        settings += f'<object id="{number}">{name}{volumes}</object>'
    return _package(
        objects, items, title, {"Metadata/Slic3r_PE_model.config": f"<config>{settings}</config>"}
    )


def _add(objects: list[str], name: str, content: str, colour: int | None = None) -> int:
    """Returns the new object's number."""
    number = _MATERIALS_ID + 1 + len(objects)
    material = "" if colour is None else f' pid="{_MATERIALS_ID}" pindex="{colour}"'
    objects.append(f'<object id="{number}" name={quoteattr(name)} type="model"{material}>{content}</object>')
    return number


def _mesh_xml(mesh: Mesh) -> str:
    vertices, triangles = mesh
    points = '<vertex x="%.5f" y="%.5f" z="%.5f"/>\n' * len(vertices) % tuple(vertices.ravel().tolist())
    faces = '<triangle v1="%d" v2="%d" v3="%d"/>\n' * len(triangles) % tuple(triangles.ravel().tolist())
    return f"<mesh><vertices>\n{points}</vertices><triangles>\n{faces}</triangles></mesh>"


def _item_xml(number: int, part: Printable) -> str:
    transform = " ".join(f"{value:g}" for value in part.place.T.round(3).ravel() + 0.0)
    return f'<item objectid="{number}" transform="{transform}"/>'


def _package(objects: Sequence[str], items: Sequence[str], title: str, more: dict[str, str]) -> bytes:
    bases = "".join(f'<base name="{name}" displaycolor="{colour}"/>' for name, colour in _COLOURS.items())
    model = (
        '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
        f'<metadata name="Title">{escape(title)}</metadata><metadata name="Application">dialgen</metadata>'
        f'<resources><basematerials id="{_MATERIALS_ID}">{bases}</basematerials>'
        f"{''.join(objects)}</resources><build>{''.join(items)}</build></model>"
    )
    members = {"[Content_Types].xml": _CONTENT_TYPES, "_rels/.rels": _RELATIONSHIPS, _MODEL: model} | more
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in members.items():  # a ZipInfo has a fixed date, so the bytes never change
            archive.writestr(zipfile.ZipInfo(name), _XML + text, zipfile.ZIP_DEFLATED, compresslevel=3)
    return content.getvalue()
