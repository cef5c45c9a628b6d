"""The app is for one person on their own machine."""

import socket
from urllib.parse import quote, urlsplit

import pytest

from retrofit.errors import RetrofitError
from retrofit.web.app import ROUTES
from retrofit.web.guard import MOST_BODY_BYTES, UPLOAD
from retrofit.web.server import listening
from retrofit.web.uploads import MOST_UPLOAD_BYTES

EVERY_ROUTE = [line.replace("{name}", "app.js").split() for line in (*ROUTES, f"POST {UPLOAD}")]
LEDGER = "橋梁番号,架設年\nB1,1970\n"


def files_under(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_it_listens_on_loopback_with_a_new_token_and_a_workspace_of_its_own(client, tmp_path):
    host, port = client.server.listener.getsockname()
    assert (host, client.server.listener.family) == ("127.0.0.1", socket.AF_INET)
    with listening(tmp_path / "other", 0) as other:
        assert len(client.home) > 32 and urlsplit(other.address).path != client.home
    with pytest.raises(RetrofitError, match="is using this workspace"), listening(client.root, 0):
        pass
    with pytest.raises(RetrofitError, match=f"--port {port}: it is in use"), listening(tmp_path / "other", port):
        pass


def test_every_route_refuses_without_the_token_or_with_a_foreign_host_or_origin(client):
    own, token, before = urlsplit(client.server.address).netloc, client.home[:-1], files_under(client.root)
    for method, path in EVERY_ROUTE:
        for prefix in ("", token[:-1], token + "x", "/%E6%A9%8B", "/en"):
            assert client.send(method, prefix + path).status == 403, (prefix, path)
        for header in (
            {"Host": "example.invalid"},
            {"Host": own.replace("127.0.0.1", "localhost.example.invalid")},
            {"Origin": "http://example.invalid"},
            {"Origin": "http://127.0.0.1:1"},
            {"Origin": "null"},
        ):
            response = client.send(method, token + path, headers=header)
            assert (response.status, token in response.text) == (403, False), (header, path)
    assert files_under(client.root) == before
    assert client.send("GET", "", headers={"Origin": f"http://{own}"}).status == 200
    assert client.send("GET", token).getheader("Location") == client.home


def test_no_name_leads_outside_the_workspace(client, tmp_path):
    (secret := tmp_path / "secret.csv").write_text(LEDGER, encoding="utf-8")
    for name in ("../secret.csv", "originals/inventories/../../../secret.csv", str(secret), "..", "a\0b"):
        client.api("file", status=404, name=name)
        client.api("remove", {"name": name}, 404)
        client.api("listing", status=404, run=name)
        assert client.send("GET", "static/" + quote(name, safe="")).status == 404
        assert client.finished(client.api("start", {"task": "archive", "run": name}))["state"] == "failed"
    for name in ("../../../new.csv", "..\\..\\new.csv", str(tmp_path / "new.csv")):
        assert client.upload(name, LEDGER)["name"] == "originals/inventories/new.csv"
    client.api("save", {"id": "../../up", "rows": [{"member_id": "P1", "kind": "pier"}]})
    assert len(list((client.root / "members").iterdir())) == 1
    assert [path for path in files_under(tmp_path) if client.root not in path.parents] == [secret]


def test_no_link_leads_outside_the_workspace(client, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (outside / "secret.csv").write_text(LEDGER, encoding="utf-8")
    (client.root / "originals" / "inventories").mkdir(parents=True)
    (link := client.root / "originals" / "inventories" / "link.csv").symlink_to(outside / "secret.csv")
    assert "leads outside" in client.api("file", status=403, name="originals/inventories/link.csv")["message"]
    client.upload("link.csv", "other", 403, replace=1)
    link.unlink()
    (client.root / "members").symlink_to(outside)
    client.api("save", {"id": "B1", "rows": [{"member_id": "P1", "kind": "pier"}]}, 403)
    assert files_under(outside) == {outside / "secret.csv": LEDGER.encode()}


def test_a_body_past_its_stated_limit_is_refused_before_it_is_sent(client):
    assert "Up to 500 MB" in client.send("GET", "en/").text
    for path, limit in (("upload?name=a.csv", MOST_UPLOAD_BYTES), ("save", MOST_BODY_BYTES)):
        response = client.send("POST", f"en/api/{path}", headers={"Content-Length": str(limit + 1)})
        assert (response.status, f"larger than {limit // 2**20} MB" in response.text) == (413, True)


def test_an_upload_of_no_stated_length_is_cut_off_at_the_limit(client, monkeypatch):
    monkeypatch.setattr("retrofit.web.guard.MOST_UPLOAD_BYTES", 15)
    response = client.send(
        "POST", "api/upload?name=a.csv", b"10\r\n" + b"x" * 16 + b"\r\n", {"Transfer-Encoding": "chunked"}
    )
    assert (response.status, [path.name for path in files_under(client.root)]) == (413, ["lock"])


def test_every_answer_has_a_policy_that_allows_no_inline_script(client):
    for path in ("", "results", "nothing", "static/app.js", "api/job", "/"):
        response = client.send("GET", path)
        assert response.getheader("Content-Security-Policy").startswith("default-src 'none'; script-src 'self';")
        assert response.getheader("X-Content-Type-Options") == "nosniff"


def test_a_request_that_makes_no_sense_is_told_so(client):
    assert "rows" in client.api("edit", {"id": "B", "rows": 3}, 400)["message"]
    assert "Invalid JSON" in client.api("save", b"\xff", 400)["message"]
    assert "not a kind" in client.api("form", status=404, kind="pear")["message"]
    assert "no ledger" in client.finished(client.api("start", {"task": "run"}))["messages"][0]
