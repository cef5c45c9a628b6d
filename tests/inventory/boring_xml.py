"""Made-up files of a survey's delivery, in each version of the format."""

LAYER_TAGS = {
    "2.10": ("土質岩種区分", "土質岩種区分1"),
    "3.00": ("岩石土区分", "岩石土名"),
    "4.00": ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名"),
}
LAYERS = ((2.0, "盛土"), (6.5, "シルト質細砂"), (9.0, "砂礫"))
PLACE = ("35", "37", "12.0", "139", "28", "48.0")


def element(tag, *children):
    return f"<{tag}>{''.join(map(str, children))}</{tag}>"


def entry(tag, **parts):
    return element(tag, *(element(f"{tag}_{name}", value) for name, value in parts.items())) + "\n"


def position(place):
    tags = [f"{axis}_{part}" for axis in ("緯度", "経度") for part in "度分秒"]
    return "".join(map(element, tags, place))


def penetration(start, blows, amount, remark=""):
    return entry("標準貫入試験", 開始深度=start, 合計打撃回数=blows, 合計貫入量=amount, 備考=remark)


def water(depth, kind=""):
    return entry("孔内水位", 孔内水位=depth, 水位種別コード=kind)


def document(root, version, dtd, *children):
    start = f'<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE {root} SYSTEM "{dtd}">\n'
    return f'{start}<{root} DTD_version="{version}">\n{"".join(children)}</{root}>\n'


def log_xml(*core, version="3.00", name="B-1", layers=LAYERS, place=PLACE, datum="1", head=""):
    tag, soil = LAYER_TAGS[version]
    title = element(
        "標題情報",
        element("調査基本情報", element("ボーリング名", name)),
        element("経度緯度情報", position(place), element("測地系", datum)),
        element("ボーリング基本情報", element("孔口標高", "12.30"), head),
    )
    strata = (entry(tag, 下端深度=bottom, **{soil: text}) for bottom, text in layers)
    return document("ボーリング情報", version, "BED0300.DTD", title, "\n", element("コア情報", *strata, *core))


def sample(top, bottom, *more, **values):
    depths = element("試料情報", element("上端深度", top), element("下端深度", bottom))
    return element("試験情報", depths, element("粒度", *map(element, values, values.values())), *more) + "\n"


def list_xml(*samples, name="B-1", place=PLACE):
    title = element("標題情報", element("位置情報", element("地点名", name), position(place)))
    return document("SOILTESTLIST", "3.00", "ST0300.DTD", title, *samples)


def grading_xml(top, bottom, name="B-1", **sizes):
    where = element("地点名", name), position(PLACE), element("上端深度", top), element("下端深度", bottom)
    title, curve = element("標題情報", element("位置情報", *where)), entry("粒径加積曲線", **sizes)
    return document("土の粒度試験データシート情報", "03", "A1204_03.DTD", title, element("試験情報", curve))


def write(path, content, encoding="cp932"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path
