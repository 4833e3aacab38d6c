"""Works a released program as its users do: by commands, by forms, and beside a mail and a sign-on server."""
import base64
import csv
import hmac
import http.server
import io
import json
import os
import re
import shlex
import signal
import socket
import socketserver
import subprocess
import threading
import time
import urllib.error
import urllib.parse
import urllib.request
from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path

HOOK_PROJECT = """<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>
  </PropertyGroup>
  <ItemGroup><Compile Include="{source}" /><Reference Include="{noda_time}" /></ItemGroup>
</Project>"""


def build_hook(program, folder):
    folder.mkdir(exist_ok=True)
    source = Path(__file__).resolve().with_name("StartupHook.cs")
    (folder / "hook.csproj").write_text(HOOK_PROJECT.format(source=source, noda_time=program.with_name("NodaTime.dll")))
    subprocess.run(["dotnet", "build", folder, "--output", folder / "out", "--verbosity", "quiet"], check=True)
    return folder / "out" / "hook.dll"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(what, holds):
    for _ in range(600):
        try:
            if holds():
                return
        except urllib.error.URLError:
            pass
        time.sleep(0.5)
    raise SystemExit(f"Gave up waiting until {what}.")


class Program:
    """One process of the released program, in a working folder of its own."""

    def __init__(self, program, hook, folder, settings):
        self.folder = folder
        self.options = [word for setting in settings for word in ("--set", setting)]
        self.now = None
        self.batches = 0
        self.issued = []
        self.secrets = {}
        self.process = subprocess.Popen(
            [program],
            cwd=folder,
            env={**os.environ, "DOTNET_STARTUP_HOOKS": str(hook)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def on(self, day):
        """Sets the clock to about noon, Pacific time."""
        self.now = datetime.fromisoformat(f"{day}T20:00+00:00")

    def do(self, command, user="clerk", typed=""):
        self.now += timedelta(seconds=1)
        return self.ask(command, user, typed)

    def ask(self, command, user="clerk", typed=""):
        """Runs a command without moving the clock."""
        self.send(command, user, typed)
        return self.answer(command)

    def send(self, command, user, typed=""):
        args = [*self.options, *shlex.split(command), "--user", user]
        print(json.dumps({"now": self.now.isoformat(), "args": args, "input": typed}), file=self.process.stdin)
        self.process.stdin.flush()

    def answer(self, command):
        answer = json.loads(self.process.stdout.readline())
        if answer["exit"] != 0:
            raise SystemExit(f"{command}\nexited {answer['exit']}: {answer['output']}{answer['error']}")
        return answer["output"]

    def rows(self, report):
        return list(csv.DictReader(io.StringIO(self.ask(f"report {report} --format csv"))))

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text("\n".join(line.strip() for line in text.strip().splitlines()) + "\n")
        return name

    def load(self, **tables):
        self.batches += 1
        for table, text in tables.items():
            self.write(f"in{self.batches}/{table.replace('_', '-')}.csv", text)
        self.do(f"import in{self.batches}")

    def propose(self, correction):
        return re.search(r"\w\w-MND-\d+", self.do(f"propose {correction} --reason 'Found in review'"))[0]

    def correct(self, correction):
        number = self.propose(correction)
        self.approve(number)
        return number

    def approve(self, number):
        self.do(f"approve {number}", user="finance")

    def payee(self, sc, holder, account):
        details = f"--holder '{holder}' --routing-number 123456780 --account-number {account}"
        return self.do(f"bank payee {sc} {details} --reason 'Signed form'").split()[0]

    def issue(self, command):
        """Runs a command that writes under out/ what must have the same bytes for ever."""
        (self.folder / "out").mkdir(exist_ok=True)
        self.do(command, user="finance")
        self.issued.append(shlex.split(command))

    @contextmanager
    def serving(self, address, settings):
        options = " ".join(f"--set {setting}" for setting in settings)
        self.send(f"serve --urls {address} {options}", user="server")
        try:
            wait_until("the server has verified the books", lambda: '"verify":"ok"' in Browser(address).get("/health"))
            yield
        finally:
            self.process.send_signal(signal.SIGTERM)
            self.answer("serve")

    def close(self):
        self.process.stdin.close()
        self.process.wait()


class Browser:
    def __init__(self, address):
        self.address = address
        handlers = urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
        self.opener = urllib.request.build_opener(*handlers)

    def get(self, path):
        return self.post(path, None, {})

    def post(self, path, body, headers):
        with self.opener.open(urllib.request.Request(self.address + path, body, headers)) as response:
            return response.read().decode()

    def submit(self, path, handler=None, files=None, **fields):
        """Sends a page's form, with its hidden keys. A file is given as its field's name: (file name, text)."""
        hidden = re.findall(r'name="(__RequestVerificationToken|_key)"[^>]* value="([^"]*)"', self.get(path))
        parts = [(f'name="{name}"', text) for name, text in {**dict(hidden), **fields}.items()]
        parts += [(f'name="{field}"; filename="{name}"', text) for field, (name, text) in (files or {}).items()]
        body = "".join(f"--part\r\nContent-Disposition: form-data; {names}\r\n\r\n{text}\r\n" for names, text in parts)
        target = f"{path}?handler={handler}" if handler else path
        return self.post(target, f"{body}--part--\r\n".encode(), {"Content-Type": "multipart/form-data; boundary=part"})


def shown_secret(page):
    return re.search(r'class="secret"><code>([^<]*)', page)[1].replace(" ", "")


def authenticator_code(key):
    """RFC 6238, by the real clock, as ASP.NET Core Identity checks it."""
    digest = hmac.digest(base64.b32decode(key), (int(time.time()) // 30).to_bytes(8, "big"), "sha1")
    start = digest[-1] & 15
    return f"{(int.from_bytes(digest[start:start + 4], 'big') & 0x7FFFFFFF) % 1_000_000:06}"


class MailHandler(socketserver.StreamRequestHandler):
    """Takes every message, and keeps none."""

    def handle(self):
        self.wfile.write(b"220 ready\r\n")
        for line in self.rfile:
            if line.startswith(b"DATA"):
                self.wfile.write(b"354 go on\r\n")
                while self.rfile.readline() not in (b".\r\n", b""):
                    pass
            self.wfile.write(b"221 bye\r\n" if line.startswith(b"QUIT") else b"250 ok\r\n")


class SignOnHandler(http.server.BaseHTTPRequestHandler):
    """The least of an OpenID Connect provider. It vouches for "someone", and the code that it gives is the nonce."""

    @property
    def issuer(self):
        return f"http://127.0.0.1:{self.server.server_address[1]}"

    def do_GET(self):
        query = dict(urllib.parse.parse_qsl(urllib.parse.urlsplit(self.path).query))
        if not self.path.startswith("/authorize"):
            endpoints = {"authorization_endpoint": f"{self.issuer}/authorize", "token_endpoint": f"{self.issuer}/token"}
            return self.reply({"issuer": self.issuer, **endpoints})
        self.send_response(302)
        self.send_header("Location", f"{query['redirect_uri']}?code={query['nonce']}&state={query['state']}")
        self.end_headers()

    def do_POST(self):
        form = dict(urllib.parse.parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        now = int(time.time())
        claims = dict(iss=self.issuer, aud="costrecovery", sub="someone", nonce=form["code"], iat=now, exp=now + 600)
        parts = [base64.urlsafe_b64encode(json.dumps(part).encode()).decode() for part in ({"alg": "none"}, claims)]
        token = ".".join(part.rstrip("=") for part in parts) + "."
        self.reply({"access_token": "unused", "token_type": "Bearer", "id_token": token})

    def reply(self, content):
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(content).encode())

    def log_message(self, *_):
        pass


@contextmanager
def listening(handler):
    """Gives the loopback port on which the handler is served."""
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.server_address[1]
        server.shutdown()
