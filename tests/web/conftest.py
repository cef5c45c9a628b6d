import http.client
import json
import shutil
import threading
import time
from dataclasses import dataclass
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import sync_playwright

from retrofit.web.server import Server, listening

PATIENCE = 240


@dataclass
class Client:
    server: Server

    @property
    def root(self):
        return self.server.session.workspace.root

    def connection(self):
        return http.client.HTTPConnection(urlsplit(self.server.address).netloc, timeout=PATIENCE)

    def send(self, method, path, body=None, headers=()):
        """A path that begins with / is sent as it is, and any other below the token."""
        connection = self.connection()
        connection.request(method, path if path[:1] == "/" else self.home + path, body, dict(headers))
        response = connection.getresponse()
        response.text = response.read().decode(errors="replace")
        connection.close()
        return response

    @property
    def home(self):
        return urlsplit(self.server.address).path

    def api(self, path, body=None, status=200, **query):
        content = body if body is None or isinstance(body, bytes) else json.dumps(body)
        response = self.send("GET" if body is None else "POST", f"en/api/{path}?{urlencode(query)}", content)
        assert response.status == status, response.text
        return json.loads(response.text)

    def upload(self, name, text, status=200, **query):
        return self.api("upload", text.encode(), status, name=name, **query)

    def page_data(self, path, **query):
        response = self.send("GET", f"en/{path}?{urlencode(query)}")
        assert response.status == 200, response.text
        return json.loads(response.text.partition('type="application/json">')[2].partition("</script>")[0])

    def finished(self, job):
        deadline = time.monotonic() + PATIENCE
        while (status := self.api("job", job=job["id"]))["state"] == "running":
            assert time.monotonic() < deadline, status
            time.sleep(0.05)
        return status


@pytest.fixture
def served(tmp_path):
    """The real server on loopback, in a thread. Its workers start only when they are needed."""
    with listening(tmp_path / "workspace", 0) as server:
        (thread := threading.Thread(target=server.run)).start()
        yield Client(server)
        server.uvicorn.should_exit = server.uvicorn.force_exit = True
        thread.join()


@pytest.fixture
def client(served, monkeypatch):
    """The workers' part is done in this process, which has the rules loaded."""
    monkeypatch.chdir(served.root)
    monkeypatch.setattr("retrofit.web.worker.Worker.watch", lambda self, watcher, work, *a, **k: work(*a, **k))
    return served


@pytest.fixture
def page():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        opened = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        opened.set_default_timeout(PATIENCE * 1000)
        yield opened
        browser.close()
