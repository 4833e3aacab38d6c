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


def direct_opener(*handlers):
    """One that uses no proxy, whatever the environment says."""
    return urllib.request.build_opener(urllib.request.ProxyHandler({}), *handlers)


@contextlib.contextmanager
def postgres(root, folder):
    """With its default settings, so that every commit waits for the disk."""
    script = root / "db/PostgreSql/scratch-server"
    port = free_port()
    subprocess.run([script, "start", folder, str(port)], check=True, capture_output=True)
    try:
        yield port
    finally:
        subprocess.run([script, "stop", folder], check=True)


def add_user(command, role):
    add = [*command, "user", "add", role, "--role", role, "--password-stdin"]
    if role == "generator":
        add += ["--sc", "SC0000"]
    subprocess.run(add, input=PASSWORD, text=True, check=True, capture_output=True)


def wait_until_verified(address):
    """The server verifies the books as it starts, which must not be timed with the rest."""
    for _ in range(240):
        time.sleep(0.5)
        with contextlib.suppress(OSError):
            health = direct_opener().open(f"{address}/health").read()
            if b'"verify":"ok"' in health:
                return
    raise SystemExit("The server did not come up healthy.")


@contextlib.contextmanager
def serving(command, roles=("clerk",)):
    """With a user named after each role."""
    for role in roles:
        add_user(command, role)
    address = f"http://127.0.0.1:{free_port()}"
    serve = [*command, "serve", "--urls", address, "--set", "Limits:RequestsPerMinute=10000000"]
    server = subprocess.Popen(serve, stderr=subprocess.DEVNULL)
    try:
        wait_until_verified(address)
        yield address
    finally:
        server.terminate()
        server.wait()


def links_within(page, tag):
    element = re.search(f"<{tag}.*?</{tag}>", page, re.S)[0]
    return {html.unescape(path) for path in re.findall(r'href="(/[^"]*)"', element)}


class Browser:
    def __init__(self, address, user="clerk"):
        self.address = address
        self.opener = direct_opener(urllib.request.HTTPCookieProcessor())
        self.home = self.submit("/account/sign-in", name=user, password=PASSWORD)

    def open(self, path, form=None):
        return self.opener.open(self.address + path, form).read().decode()

    def submit(self, path, **fields):
        page = self.open(path.split("?")[0])
        antiforgery = re.search(r'name="__RequestVerificationToken"[^>]* value="([^"]+)"', page)[1]
        form = urllib.parse.urlencode({**fields, "__RequestVerificationToken": antiforgery})
        return self.open(path, form.encode())

    def token(self):
        page = self.submit("/account?handler=Token", purpose="benchmark")
        return re.search(r">(cr_[\w-]+)<", page)[1]

    def pages(self):
        """All that the menu, the list of reports and the list of inputs lead to."""
        menu = links_within(self.home, "nav")
        listed = links_within(self.open("/reports"), "main") | links_within(self.open("/tables"), "main")
        return sorted(menu | {path for path in listed if path.count("/") == 2})

    def seconds(self, path):
        began = time.perf_counter()
        self.open(path)
        return time.perf_counter() - began
