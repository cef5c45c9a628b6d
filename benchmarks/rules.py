"""Rule evaluation beside plain NumPy, OpenFisca and zen-engine."""

import ast
import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from benchmarks.inventories import inventory
from benchmarks.timing import Figure, agree, best_of
from benchmarks.wall_formulas import COMPILED, FORMULAS, FUNCTIONS, INPUTS
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import cells_of
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from retrofit.run.members import BLOCK

ROWS, ZEN_SAMPLE = 1_000_000, 1_000
Columns = dict[str, Any]


def in_numpy(columns: Columns) -> Columns:
    values = dict(columns)
    for name, code in COMPILED.items():
        values[name] = eval(code, FUNCTIONS, values)
    return values


def openfisca_system() -> Any:
    from openfisca_core import entities, periods, taxbenefitsystems, variables

    member = entities.build_entity("member", "members", "A wall section", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([member])

    def formula_of(name: str) -> Any:
        used = [each for each in COMPILED[name].co_names if each in INPUTS or each in FORMULAS]
        return lambda members, period: eval(COMPILED[name], FUNCTIONS, {each: members(each, period) for each in used})

    for name in (*INPUTS, *FORMULAS):
        body = {
            "value_type": bool if name in ("yields", "ng") else float,
            "entity": member,
            "definition_period": periods.DateUnit.YEAR,
        }
        system.add_variable(
            type(name, (variables.Variable,), body | ({"formula": formula_of(name)} if name in FORMULAS else {}))
        )
    return system


def in_openfisca(system: Any, columns: Columns) -> Columns:
    from openfisca_core.simulations import SimulationBuilder

    simulation = SimulationBuilder().build_default_simulation(system, ROWS)
    for name, values in columns.items():
        simulation.set_input(name, "2026", values)
    return {name: simulation.calculate(name, "2026") for name in ("ng", "utilisation")}


def _zen_text(node: ast.expr) -> str:
    signs = {
        ast.Add: "+",
        ast.Sub: "-",
        ast.Mult: "*",
        ast.Div: "/",
        ast.Pow: "^",
        ast.Eq: "==",
        ast.Lt: "<",
        ast.LtE: "<=",
        ast.Gt: ">",
        ast.GtE: ">=",
    }
    calls = {
        "lesser": "min([{}, {}])",
        "greater": "max([{}, {}])",
        "pick": "({} ? {} : {})",
        "both": "({} and {})",
        "either": "({} or {})",
        "abs": "abs({})",
    }
    match node:
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return f"({_zen_text(left)} {signs[type(sign)]} {_zen_text(right)})"
        case ast.Call(ast.Name(function), arguments):
            return calls[function].format(*map(_zen_text, arguments))
        case ast.Name(name) if name in FORMULAS:
            return f"$.{name}"
    return ast.unparse(node)


def zen_decision() -> Any:
    import zen

    rows = [
        {"id": name, "key": name, "value": _zen_text(ast.parse(text, mode="eval").body)}
        for name, text in FORMULAS.items()
    ]
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "expression", "output")]
    nodes[1]["content"] = {"expressions": rows}
    edges = [
        {"id": source, "sourceId": source, "targetId": target}
        for source, target in (("input", "expression"), ("expression", "output"))
    ]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def figures() -> Iterator[Figure]:
    book = load_rules()
    kind = book.kinds["wall_section"]
    cells = cells_of(read_inventory([inventory(kind.id, ROWS)], book).table, book, kind)
    columns = {short: cells[name] for short, name in INPUTS.items()}

    def in_retrofit() -> tuple[Any, Any]:
        # The audit state is the inputs and the rules, from which any member's trace is rebuilt.
        blocks = (
            {name: values[start : start + BLOCK] for name, values in cells.items()} for start in range(0, ROWS, BLOCK)
        )
        # As in `assess`, a block's columns are dropped once its results are taken.
        judged = (Judgement(Evaluation(book, kind, block, len(block["width"]))) for block in blocks)
        verdicts, utilisations = zip(*((j.verdict, j.utilisation) for j in judged), strict=True)
        return np.concatenate(verdicts) == Verdict.NG, np.concatenate(utilisations)

    work = "rules, 1,000,000 wall sections"
    ours, (ng, utilisation) = best_of(7, in_retrofit)
    theirs, found = best_of(7, lambda: in_numpy(columns))
    agree(np.array_equal(found["ng"], ng) and np.allclose(found["utilisation"], utilisation, rtol=1e-12), "NumPy")
    yield Figure(work, "plain NumPy", ours, theirs, at_most=1.5)

    system = openfisca_system()
    theirs, found = best_of(7, lambda: in_openfisca(system, columns))
    agree(np.allclose(found["utilisation"], utilisation, rtol=1e-5) and np.mean(found["ng"] != ng) < 1e-4, "OpenFisca")
    yield Figure(work, "OpenFisca (float32)", ours, theirs, at_most=1)

    decision = zen_decision()
    sample = [{name: float(values[row]) for name, values in columns.items()} for row in range(ZEN_SAMPLE)]
    theirs, answers = best_of(2, lambda: [decision.evaluate(row)["result"] for row in sample])
    agree([a["ng"] for a in answers] == list(ng[:ZEN_SAMPLE]), "zen-engine's verdicts")
    agree(np.allclose([a["utilisation"] for a in answers], utilisation[:ZEN_SAMPLE], rtol=1e-5), "zen-engine")
    yield Figure(work, f"zen-engine, from {ZEN_SAMPLE:,}", ours, theirs * ROWS / ZEN_SAMPLE, faster_by=500)
