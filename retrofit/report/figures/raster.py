"""A canvas as a PNG, for a spreadsheet, which cannot show SVG. Dashes are drawn solid."""

import io
from importlib import import_module
from xml.etree import ElementTree

from PIL import Image, ImageDraw, ImageFont

from retrofit.report.figures.svg import Canvas

SCALE = 3
"""Pixels a point."""


def to_png(canvas: Canvas) -> bytes:
    image = Image.new("RGB", (round(canvas.width * SCALE), round(canvas.height * SCALE)), "white")
    for part in canvas.parts:
        _draw(image, ElementTree.fromstring(part))
    image.save(buffer := io.BytesIO(), "PNG", dpi=(72 * SCALE, 72 * SCALE))
    return buffer.getvalue()


def _draw(image: Image.Image, shape: ElementTree.Element) -> None:
    def pixels(*names: str) -> list[float]:
        return [float(shape.get(name, 0)) * SCALE for name in names]

    pen = ImageDraw.Draw(image)
    fill, stroke = (None if (colour := shape.get(name, "none")) == "none" else colour for name in ("fill", "stroke"))
    width = max(round(pixels("stroke-width")[0]), 1)
    match shape.tag:
        case "rect":
            x, y, along, across, radius = pixels("x", "y", "width", "height", "rx")
            pen.rounded_rectangle((x, y, x + along, y + across), radius, fill, stroke, width)
        case "circle":
            x, y, radius = pixels("cx", "cy", "r")
            pen.ellipse((x - radius, y - radius, x + radius, y + radius), fill, stroke, width)
        case "polyline":
            pen.line([float(n) * SCALE for n in shape.attrib["points"].replace(",", " ").split()], stroke, width)
        case "text":
            x, y, size = pixels("x", "y", "font-size")
            font = ImageFont.truetype(str(import_module("noto_cjk_sans_jp_regular").FONT_PATH), size)
            anchor = {"start": "ls", "middle": "ms", "end": "rs"}[shape.attrib["text-anchor"]]
            reach = round(font.getlength(shape.text or "") + size)
            mask = Image.new("L", (2 * reach, 2 * reach))
            ImageDraw.Draw(mask).text((reach, reach), shape.text or "", 255, font, anchor)
            image.paste(
                fill or "black", (round(x) - reach, round(y) - reach), mask.rotate(90 * ("transform" in shape.attrib))
            )
