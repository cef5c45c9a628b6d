"""Positions that are not in decimal degrees of the world geodetic system."""

import json

import pytest

from retrofit.inventory.formats.geodesy import from_named, from_plane, from_tokyo
from retrofit.inventory.reader import read_inventory
from tests.members import rules

# The origins of the zones I to XIII, as the law gives them: latitude, and longitude in degrees and minutes.
ORIGINS = [(33, 129, 30), (33, 131, 0), (36, 132, 10), (33, 133, 30), (36, 134, 20), (36, 136, 0), (36, 137, 10)]
ORIGINS += [(36, 138, 30), (36, 139, 50), (40, 140, 50), (44, 140, 15), (44, 142, 15), (44, 144, 15)]
# A degree of the meridian at 36° is 110,959 m, and the scale on a zone's meridian is 0.9999.
NORTH_OF_9 = (36 + 1000 / 0.9999 / 110_959, 139 + 50 / 60)


def approximately(north, east):
    """The usual linear formula from the Tokyo datum, which is good to about 10 m on the main islands."""
    return (
        north - 0.00010695 * north + 0.000017464 * east + 0.0046017,
        east - 0.000046038 * north - 0.000083043 * east + 0.010040,
    )


def placed(path, text):
    path.write_text(text, encoding="utf-8")
    read = read_inventory([path], rules())
    row = read.table.row(0, named=True)
    return (row.get("value:latitude"), row.get("value:longitude")), " ".join(read.problems["en"])


def test_the_datum_and_the_zones():
    for point in ((35.68, 139.77), (43.06, 141.35), (33.59, 130.4)):
        assert tuple(map(float, from_tokyo(*point))) == pytest.approx(approximately(*point), abs=1e-4)
    for zone, (north, east, minutes) in enumerate(ORIGINS, start=1):
        # That of XI lies far out at sea, where no bridge of the zone can be.
        found = from_named("EPSG:6679", [0], [0]) if zone == 11 else from_plane(zone, [0], [0])
        assert [own.item() for own in found] == pytest.approx([north, east + minutes / 60])


@pytest.mark.parametrize(
    ("headers", "cells", "position", "warning"),
    [
        ("緯度(日本測地系),経度(日本測地系)", "35,138", approximately(35, 138), "Tokyo"),
        ("緯度,経度,測地系", "35,138,旧日本測地系", approximately(35, 138), "Tokyo"),
        ("緯度,経度,測地系", "35,138,日本測地系2011", (35, 138), ""),
        ("緯度(日本測地系),経度(日本測地系),緯度(世界測地系),経度(世界測地系)", "35,138,34,137", (34, 137), ""),
        ("緯度,経度", "35 30 00,139 45 00", (35.5, 139.75), ""),
        ("緯度経度", '"138.38, 34.98"', (34.98, 138.38), ""),
        ("緯度・経度", "北緯35度30分 東経139度45分", (35.5, 139.75), ""),
        ("緯度（度分秒）,経度（度分秒）", "35.4052,139.46", (35.68111, 139.76667), "minutes and seconds"),
        ("緯度（度分秒）,経度（度分秒）", "35.6811,139.7669", (35.6811, 139.7669), "decimal"),
        ("X座標,Y座標,系番号", "1000,0,Ⅸ", NORTH_OF_9, "plane"),
        ("X座標(第9系),Y座標(第9系)", "1000,0", NORTH_OF_9, "plane"),
        ("X,Y,座標系", "1000,0,日本測地系 9系", approximately(*NORTH_OF_9), "plane"),
        ("X座標,Y座標", "1000,0", (None, None), "zone is not named"),
        ("X座標,Y座標,系番号", "9000000,0,9", (None, None), "no points of their zone"),
    ],
)
def test_a_list_names_its_system(tmp_path, headers, cells, position, warning):
    found, said = placed(tmp_path / "a.csv", f"橋梁番号,橋長,{headers}\nK1,9,{cells}\n")
    assert found == pytest.approx(position, abs=1e-4)
    assert warning in said if warning else not said


@pytest.mark.parametrize(
    ("crs", "point", "position"),
    [
        ("urn:ogc:def:crs:EPSG::6677", [0, 1000], NORTH_OF_9),
        ("EPSG:30169", [0, 1000], approximately(*NORTH_OF_9)),
        ("EPSG:4301", [138, 35], approximately(35, 138)),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", [138, 35], (35, 138)),
        ("EPSG:27700", [138, 35], (None, None)),
    ],
)
def test_geojson_names_its_system(tmp_path, crs, point, position):
    feature = {"properties": {"橋梁番号": "K1", "橋長": 9}, "geometry": {"type": "Point", "coordinates": point}}
    content = {"type": "FeatureCollection", "crs": {"properties": {"name": crs}}, "features": [feature]}
    found, said = placed(tmp_path / "a.geojson", json.dumps(content))
    assert found == pytest.approx(position, abs=1e-4) and (crs in said) == (position[0] is None)
