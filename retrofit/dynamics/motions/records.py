"""Records in the formats of strong-motion networks: K-NET and KiK-net, JMA CSV, and PEER AT2."""

import re

import numpy as np

from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.motions.motion import GAL
from retrofit.dynamics.motions.text import NUMBER, MotionText, Recording, cells_of, separator_of
from retrofit.wording import say

_KNET_HEADER = 17
# KiK-net numbers its channels: three in the borehole, then three at the surface.
_KIKNET = dict(zip("123456", ("NS1", "EW1", "UD1", "NS2", "EW2", "UD2"), strict=True))


def recorded(text: MotionText) -> Recording | None:
    """None unless the file is in one of these formats."""
    head = "\n".join(text.lines[:20]).upper()
    if re.search(r"^ORIGIN TIME", head, re.MULTILINE):
        return _knet(text)
    if re.search(r"^\W*SITE CODE *=", head, re.MULTILINE):
        return _jma(text)
    if "NPTS" in "".join(text.lines[3:4]).upper():
        return _peer(text)
    return None


def _knet(text: MotionText) -> Recording:
    def field(label: str, value: str = f"({NUMBER})") -> re.Match[str]:
        return text.field(rf"^{re.escape(label)}\s*{value}", label, _KNET_HEADER)

    rate, seconds = (float(field(label)[1]) for label in ("Sampling Freq(Hz)", "Duration Time(s)"))
    full_scale, counts = map(float, field("Scale Factor", rf"({NUMBER})\(gal\)/({NUMBER})").groups())
    if min(rate, full_scale, counts) <= 0:
        raise text.error(say("motion.bad_scale"))
    text.check_length(round(rate * seconds), 1 / rate)
    raw = text.run_of_values(_KNET_HEADER, round(rate * seconds))
    # The counts carry the sensor's offset, which the network removes as their mean.
    values, stated = (raw - raw.mean()) * full_scale / counts, float(field("Max. Acc. (gal)")[1])
    if not np.isclose(peak := np.abs(values).max(), stated, rtol=0.02, atol=0.002):
        raise text.error(say("motion.peak_differs", peak=peak, stated=stated))
    direction = field("Dir.", r"(\S+)")[1]
    component = _KIKNET.get(direction, direction.replace("-", ""))
    title = " ".join(field(label, r"(\S.*)")[1].strip() for label in ("Station Code", "Origin Time"))
    network = "KiK-net" if direction in _KIKNET else "K-NET"
    return Recording(network, title, {component: values}, GAL, 1 / rate, in_borehole=direction in ("1", "2", "3"))


def _jma(text: MotionText) -> Recording:
    rate = float(text.field(rf"SAMPLING RATE *= *({NUMBER}) *Hz", "SAMPLING RATE", 20)[1])
    text.field(r"UNIT *= *gal", "UNIT = gal", 20)
    header = next((row for row, line in enumerate(text.lines[:20]) if re.match(r"\W*NS\W+EW", line)), None)
    if header is None or rate <= 0:
        raise text.error(say("motion.bad_jma"))
    separator = separator_of(text.lines[header])
    names = [name for name in cells_of(text.lines[header], separator) if name]
    site = text.field(r"SITE CODE *= *([^,;\t]*)", "SITE CODE", 20)[1].strip()
    started = text.field(r"INITIAL TIME *= *([^,;\t]*)", "INITIAL TIME", 20)[1].strip()
    text.check_length(len(text.lines) - header - 1, 1 / rate)
    columns = text.table(range(header + 1, len(text.lines)), separator, range(len(names)))
    return Recording("JMA CSV", f"{site} {started}", dict(zip(names, columns, strict=True)), GAL, 1 / rate)


def _peer(text: MotionText) -> Recording:
    if not re.search(r"ACCELERATION.*UNITS OF G\b", text.lines[2], re.IGNORECASE):
        raise text.error(say("motion.not_at2"), 2)
    numbers = re.findall(NUMBER, text.lines[3])
    if len(numbers) < 2 or not numbers[0].isdigit():
        raise text.error(say("motion.no_count"), 3)
    title = text.lines[1].strip()
    # The component ends the title, but for a remark in brackets. Without a comma nothing else parts it from the station.
    _, comma, last = re.sub(r"\([^)]*\)?", "", title).rpartition(",")
    component = " ".join(last.split()[0 if comma else -1 :]) or "1"
    text.check_length(int(numbers[0]), float(numbers[1]))
    values = text.run_of_values(4, int(numbers[0]))
    return Recording("PEER AT2", title, {component: values}, GRAVITY, float(numbers[1]))
