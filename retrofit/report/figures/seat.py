"""A girder's end on its seat, with the length that it needs and any extension."""

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.language.printing import significant
from retrofit.report.figures.sheet import ADDED, CONCRETE, WIDTH, size_of
from retrofit.report.figures.svg import BLUE, GREY, INK, PALE, RED, Canvas
from retrofit.wording import say

END, TOP = 50, 62


def seat_drawing(trace: Trace, lang: str) -> Markup | None:
    seat, added, needed = (size_of(trace, name) for name in ("seat_length", "added_seat_width", "seat.required_length"))
    if not (seat and trace.value("girder_end")):
        return None
    canvas, scale = Canvas(WIDTH, 130), 130 / max(seat + added, needed)
    edge = END + seat * scale
    canvas.box(END, 22, WIDTH - END - 10, 30, PALE, GREY)
    canvas.box(END + 0.3 * seat * scale, 52, 0.3 * seat * scale, TOP - 52, GREY)
    canvas.box(END - 25, TOP, edge - END + 25, 62, CONCRETE, INK)
    if added:
        tip = edge + added * scale
        canvas.line([(edge, TOP), (tip, TOP), (tip, TOP + 30), (edge, TOP + 50), (edge, TOP)], RED, fill=ADDED)
        canvas.text(tip + 3, TOP + 20, f"+{significant(added)}", 7, colour=RED)
    for y, length, key, colour in ((TOP + 16, seat, "seat", INK), (14, needed, "seat_needed", BLUE)):
        if length:
            right = END + length * scale
            canvas.line([(END, y - 3), (END, y + 3), (END, y), (right, y), (right, y - 3), (right, y + 3)], colour, 0.5)
            canvas.text(
                (END + right) / 2, y - 4, say(f"figure.{key}", length=significant(length))[lang], 7, "middle", colour
            )
    if needed:
        canvas.line([(END + needed * scale, 14), (END + needed * scale, TOP)], BLUE, 0.5, "2 2")
    return canvas.markup()
