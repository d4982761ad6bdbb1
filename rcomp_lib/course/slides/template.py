"""The deck's master and layouts, in 16:9. Restyling these in PowerPoint restyles every slide."""

from typing import Any, NamedTuple

from lxml.etree import tostring
from pptx import Presentation
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.util import Inches

from ...drawing.style import BLUE, INK, SERIES


class Place(NamedTuple):
    """A placeholder: its type, its box in inches, and the size of its type in points."""

    kind: str
    left: float
    top: float
    width: float
    height: float
    points: int = 28
    anchor: str = "t"

    def scale_for(self, size: tuple[float, float]) -> float:
        """The most that a picture can be enlarged, and still fit."""
        return min(self.width / size[0], self.height / size[1])


_HEADING = Place("title", 0.5, 0.25, 12.33, 0.85, 30, "ctr")
_NUMBER = Place("sldNum", 12.45, 7.05, 0.8, 0.4, 14)
_NUMBER_FIELD = (
    '<a:fld id="{C1FF6DA9-008F-8B48-92A6-B652298478BF}" type="slidenum"><a:t>#</a:t></a:fld>'
)
LAYOUTS = {
    "Title": [Place("ctrTitle", 1, 1.8, 11.33, 1.8, 48, "b"), Place("subTitle", 1, 3.8, 11.33, 2)],
    "Section": [Place("title", 1, 2.7, 11.33, 1.8, 44, "ctr")],
    "Text": [_HEADING, Place("body", 0.5, 1.3, 12.33, 5.7)],
    "Figure": [
        _HEADING,
        Place("body", 0.5, 6.25, 12, 1.15, 20),
        Place("pic", 0.5, 1.05, 12.33, 5.2),
    ],
    "Figure beside caption": [
        Place("title", 9.8, 0.25, 3.4, 1.5, 22, "ctr"),
        Place("body", 9.8, 1.75, 3.4, 5.3, 20),
        Place("pic", 0.2, 0.2, 9.5, 7.1),
    ],
    "Equation": [
        _HEADING,
        Place("body", 0.5, 1.3, 12.33, 1.9),
        Place("pic", 0.5, 3.2, 12.33, 3.6),
    ],
    "Table": [_HEADING, Place("tbl", 0.5, 1.3, 12.33, 5.6, 24)],
}
FIGURE_LAYOUTS = ("Figure", "Figure beside caption")
_KINDS = {"Title": "title", "Section": "secHead", "Text": "tx", "Table": "tbl"}


def _placeholder(index: int, place: Place) -> Any:
    left, top, width, height = map(Inches, place[1:5])
    is_title, is_number = place.kind in ("title", "ctrTitle"), place.kind == "sldNum"
    colour = "accent1" if is_title else "tx1"
    return parse_xml(
        f"""<p:sp {nsdecls("p", "a")}><p:nvSpPr><p:cNvPr id="{index + 20}" name="{place.kind}"/>
        <p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>
        <p:nvPr><p:ph type="{place.kind}" idx="{index}"/></p:nvPr></p:nvSpPr>
        <p:spPr><a:xfrm><a:off x="{left}" y="{top}"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>
        <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>
        <p:txBody><a:bodyPr anchor="{place.anchor}"><a:noAutofit/></a:bodyPr><a:lstStyle>
        <a:lvl1pPr marL="0" indent="0" algn="{"r" if is_number else "l"}"><a:buNone/>
        <a:defRPr sz="{100 * place.points}" b="{int(is_title)}">
        <a:solidFill><a:schemeClr val="{colour}"/></a:solidFill></a:defRPr></a:lvl1pPr></a:lstStyle>
        <a:p>{_NUMBER_FIELD if is_number else "<a:r><a:t>Click to edit</a:t></a:r>"}</a:p>
        </p:txBody></p:sp>"""
    )


def _lay_out(page: Any, places: list[Place]) -> None:
    for shape in list(page.shapes):
        page.shapes._spTree.remove(shape._element)
    for index, place in enumerate([*places, _NUMBER]):
        page.shapes._spTree.insert_element_before(_placeholder(index, place), "p:extLst")


def _use_house_style(master: Any) -> None:
    part = next(r.target_part for r in master.part.rels.values() if r.reltype.endswith("/theme"))
    theme = parse_xml(part.blob)
    accents = {f"accent{number}": colour for number, colour in enumerate(SERIES[:6], 1)}
    for name, colour in ({"dk1": INK, "hlink": BLUE} | accents).items():
        slot = next(theme.iter(qn(f"a:{name}")))
        slot[:] = [parse_xml(f'<a:srgbClr {nsdecls("a")} val="{colour[1:]}"/>')]
    for font in theme.iter(qn("a:majorFont"), qn("a:minorFont")):
        font[0].set("typeface", "Arial")
    part._blob = tostring(theme, xml_declaration=True, encoding="UTF-8", standalone=True)


def empty_deck() -> Any:
    """A presentation with no slides, and with the layouts of ``LAYOUTS`` in that order."""
    deck: Any = Presentation()
    deck.slide_width, deck.slide_height = 12_192_000, 6_858_000
    deck.element.sldSz.attrib.pop("type", None)
    _use_house_style(deck.slide_master)
    _lay_out(deck.slide_master, LAYOUTS["Text"])
    for spare in list(deck.slide_layouts)[len(LAYOUTS) :]:
        deck.slide_layouts.remove(spare)
    for layout, (name, places) in zip(deck.slide_layouts, LAYOUTS.items(), strict=True):
        layout.name = name
        layout.element.set("type", _KINDS.get(name, "picTx"))
        _lay_out(layout, places)
    return deck
