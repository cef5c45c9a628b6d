import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit.language import syntax
from retrofit.language.parser import parse
from retrofit.language.printing import significant, to_text
from retrofit.language.units import parse_unit

numbers = st.builds(
    syntax.Number,
    st.sampled_from(["2", "0.5", "1e5"]),
    st.sampled_from(["", "mm", "N/mm2", "kN*m", "%"]).map(parse_unit),
)


def operations(operators, *operands):
    return st.builds(syntax.Operation, st.sampled_from(operators), st.tuples(*operands))


trees = st.recursive(
    numbers
    | st.sampled_from([syntax.Name("m"), syntax.Name("p.q"), syntax.Pi(), syntax.Given("s"), syntax.Choice("red")]),
    lambda inner: (
        operations(["+", "-", "*", "/", "^", "min", "and", "or"], inner, inner)
        | operations(["neg", "sqrt", "not"], inner)
        | st.builds(syntax.Comparison, st.just(("<=", "<")), st.tuples(inner, inner, inner))
    ),
    max_leaves=12,
)


@given(trees)
def test_any_tree_prints_as_text_that_parses_back_to_it(tree):
    assert parse(to_text(tree)) == tree


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (606.6, "606.6"),
        (1.0625, "1.063"),
        (2.6745, "2.675"),
        (123456.7, "123457"),
        (1.00002, "1.00002"),
        (0.99999, "0.99999"),
        (1 + 2e-16, "1"),
        (-0.0, "0"),
        (3.25e10, "3.25e10"),
        (4e-6, "4e-6"),
    ],
)
def test_numbers_round_half_up_and_never_hide_their_side_of_one(value, text):
    assert significant(value) == text
