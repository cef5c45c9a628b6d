"""Two offices' ledgers that both have a no. 1."""

import polars as pl

from tests.inventory.test_joining import NORTH, SOUTH


def test_a_member_of_a_shared_number_goes_to_neither_bridge(served):
    members = "structure_id,member_id,kind\n1,P1,pier"
    for name, text in {"south.csv": SOUTH, "members_no1.csv": members, "north.csv": NORTH}.items():
        served.upload(name, text + "\n")
    assert [row["cells"]["kind"] for row in served.page_data("structure", id="south 1")["uploaded"]] == ["ledger"]
    assert served.finished(served.api("start", {"task": "run"}))["run"]
    (path,) = served.root.glob("runs/*/problems.csv")
    (error,) = pl.read_csv(path).filter(severity="error")["problem"]
    assert error.endswith("Type one of: 'north 1', 'south 1'")
