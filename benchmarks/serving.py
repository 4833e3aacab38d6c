"""Servers on loopback, and a user who visits them."""
import contextlib
import html
import re
import socket
import subprocess
import time
import urllib.parse
import urllib.request

PASSWORD = "only for a benchmark"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextlib.contextmanager
def postgres(root, folder):
    """With its default settings, so that every commit waits for the disk."""
    script, port = root / "db/PostgreSql/scratch-server", free_port()
    subprocess.run([script, "start", folder, str(port)], check=True, capture_output=True)
    try:
        yield port
    finally:
        subprocess.run([script, "stop", folder], check=True)


@contextlib.contextmanager
def serving(command, roles=("clerk",)):
    """With a user named after each role."""
    for role in roles:
        holding = ["--sc", "SC0000"] if role == "generator" else []
        subprocess.run([*command, "user", "add", role, "--role", role, *holding, "--password-stdin"], input=PASSWORD, text=True, check=True, capture_output=True)
    address = f"http://127.0.0.1:{free_port()}"
    server = subprocess.Popen([*command, "serve", "--urls", address, "--set", "Limits:RequestsPerMinute=10000000"], stderr=subprocess.DEVNULL)
    try:
        # The server verifies the books as it starts, which must not be timed with the rest.
        for _ in range(240):
            time.sleep(0.5)
            with contextlib.suppress(OSError):
                if b'"verify":"ok"' in urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{address}/health").read():
                    break
        else:
            raise SystemExit("The server did not come up healthy.")
        yield address
    finally:
        server.terminate()
        server.wait()


class Browser:
    def __init__(self, address, user="clerk"):
        self.address, self.opener = address, urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
        self.home = self.submit("/account/sign-in", name=user, password=PASSWORD)

    def open(self, path, form=None):
        return self.opener.open(self.address + path, form).read().decode()

    def submit(self, path, **fields):
        guard = re.search(r'name="__RequestVerificationToken"[^>]* value="([^"]+)"', self.open(path.split("?")[0]))[1]
        return self.open(path, urllib.parse.urlencode({**fields, "__RequestVerificationToken": guard}).encode())

    def token(self):
        return re.search(r">(cr_[\w-]+)<", self.submit("/account?handler=Token", purpose="benchmark"))[1]

    def pages(self):
        """All that the menu, the list of reports and the list of inputs lead to."""
        def links(page, tag):
            return {html.unescape(path) for path in re.findall(r'href="(/[^"]*)"', re.search(f"<{tag}.*?</{tag}>", page, re.S)[0])}
        listed = links(self.open("/reports"), "main") | links(self.open("/tables"), "main")
        return sorted(links(self.home, "nav") | {path for path in listed if path.count("/") == 2})

    def seconds(self, path):
        began = time.perf_counter()
        self.open(path)
        return time.perf_counter() - began
