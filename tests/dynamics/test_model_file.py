import pytest

from retrofit.dynamics.model.file import read_model
from retrofit.language.errors import RuleError
from tests.dynamics.models import BOX_SAMPLE, INNER_WALL, SAMPLE, box, small


def test_any_unit_of_the_right_kind_is_read():
    typed = {"structure.width": "8000mm", "ground.layers.0.max_damping": "20 %", "materials.bar_yield": "３４５ N/mm²"}
    assert small(typed | {"structure.slab.outer_bars": "40 cm^2/m"}) == small()


def test_the_sample_marks_what_the_paper_omits():
    assert {"structure.slab", "interface.friction_coefficient", "ground.at_rest_coefficient"} <= set(
        read_model(SAMPLE).assumed
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"structure.width": "8"}, "width: it should be a number from 1 to 100 m, with its unit, not '8'"),
        ({"structure.width": "8 kN"}, "with its unit"),
        ({"structure.width": ["8 m"]}, "with its unit"),
        ({"structure.slab.thickness": "0.6 mm"}, "from 100 to 5,000 mm"),
        ({"structure.slab.hoop_area": ""}, "hoop_area: it should be a number"),
        ({"ground.water_table": ""}, "none or a number"),
        ({"ground.water_table": None}, "ground has no 'water_table'"),
        ({"ground.layers.0.poisson": "0.5"}, "from 0 to 0.499"),
        ({"ground.layers.0.poisson": "nan"}, "from 0 to 0.499"),
        ({"analysis.soil_damping": "10"}, "from 0 to 0.3"),
        ({"analysis.mesh_sise": "1 m"}, "Did you mean 'mesh_size'"),
        ({"ground.layers.0.shear_modulus": "40 MPa"}, "either shear_modulus or shear_velocity"),
        ({"ground.layers.0.shear_velocity": None}, "either shear_modulus or shear_velocity"),
        ({"ground.layers.0.unit_weight": "8 kN/m3", "ground.water_table": "3 m"}, "lighter than water"),
        ({"ground.layers": []}, "must reach below the slab"),
        ({"ground.width": "20 m"}, "at least 3 times as wide"),
        ({"ground.base.unit_weight": None}, "a compliant base needs"),
        ({"ground.base.type": "rigid"}, "a rigid base has no"),
        ({"structure.depth": "5 m"}, "add up to 4 m, but its depth is 5 m"),
        ({"structure.wall.0.height": None}, "has no 'height'"),
        ({"structure.slab.height": "1 m"}, "no height"),
        ({"structure.wall.0.bar_cover": "150 mm"}, "less than half the thickness"),
        ({"structure.wall.0.inner_bars": "30000 mm2/m"}, "more than 10%"),
        ({"structure.slab.hoop_area": "500 mm2/m"}, "need their hoop_spacing"),
        ({"assumed": {"structure.slap": "a guess"}}, "Did you mean 'structure.slab'"),
        ({"format_version": 3}, "reads formats 1 and 2, not '3'"),
    ],
)
def test_a_mistake_is_named_with_its_line(changes, message):
    with pytest.raises(RuleError, match=r"^model\.yaml:\d+: ") as error:
        small(changes)
    assert message in str(error.value)


WALLED = {"structure.columns": None, "structure.inner_wall": INNER_WALL}


def test_sound_boxes_are_read():
    assert read_model(BOX_SAMPLE).structure.bottom == 10
    assert box(WALLED).structure.clear_height == pytest.approx(3.45)
    assert box({"structure.columns.clear_height": "3450 mm"}).structure.clear_height == pytest.approx(3.45)
    assert list(box({"structure.columns": None}).structure.levels) == ["1", "2", "slab", "roof"]
    assert small({"format_version": 2}).structure == small().structure


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format_version": 1}, "belongs to a box, which needs format_version: 2"),
        ({"structure.roof": None}, "soil_cover needs a roof"),
        ({"structure.roof": None, "structure.soil_cover": None}, "columns needs a roof"),
        ({"structure.soil_cover": None}, "a roof needs structure.soil_cover"),
        ({"structure.soil_cover": "0 m"}, "from 0.5 to 50 m"),
        ({"structure.soil_cover": ""}, "from 0.5 to 50 m"),
        ({"structure.soil_cover": "7.5 m"}, "must reach below the slab"),
        ({"structure.columns": ""}, "columns"),
        ({"structure.roof.height": "1 m"}, "the roof has a thickness, but no height"),
        ({"structure.roof.bar_cover": "250 mm"}, "less than half the thickness"),
        ({"structure.roof.thickness": "4 m", "structure.slab.thickness": "4 m"}, "leave 0 m between them"),
        ({"structure.inner_wall": INNER_WALL}, "either columns or inner_wall"),
        ({"structure.columns.clear_height": None}, "has no 'clear_height'"),
        ({"structure.columns.clear_height": "4 m"}, "more than the 3.45 m between the faces"),
        ({"structure.columns.depth": "1.5 m"}, "too squat"),
        ({"structure.columns.depth": "1.2 m", "structure.width": "2 m"}, "more than half of the box's width"),
        ({"structure.columns.spacing": "0.7 m"}, "less than the columns' width of 0.8 m"),
        ({"structure.columns.bars_per_face": 30}, "bars_per_face do not fit in a side of 800 mm"),
        ({"structure.columns.side_bars": 12}, "side_bars do not fit in a side of 400 mm"),
        ({"structure.columns.side_bars": 10**9}, "less than or equal to 200"),
        ({"structure.columns.width": "110 mm"}, "less than half the thickness"),
        ({"structure.columns.hoop_area": "142.7 mm2/m"}, "from 0 to 100,000 mm2"),
        ({"structure.columns.hoop_spacing": None}, "need their hoop_spacing"),
        (WALLED | {"structure.inner_wall.bars": "30000 mm2/m"}, "more than 10%"),
    ],
)
def test_a_mistake_in_a_box_is_named_with_its_line(changes, message):
    with pytest.raises(RuleError, match=r"^model\.yaml:\d+: ") as error:
        box(changes)
    assert message in str(error.value)
