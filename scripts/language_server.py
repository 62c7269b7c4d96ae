"""A client for the real rust-analyzer, from Debian's package, on one file of a scratch crate."""
import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any

from parts import ROOT

# The server has cancelled the request, or was still loading.
ASK_AGAIN = (-32801, -32802)


class RustAnalyzer:
    def __init__(self, crate: Path, source: str) -> None:
        rustc = subprocess.run([ROOT / "scripts" / "toolchain.sh", "1.96"], check=True, stdout=subprocess.PIPE, text=True)
        usr = Path(rustc.stdout.strip()).parent / "usr"
        (crate / "src").mkdir(parents=True, exist_ok=True)
        manifest = f'[package]\nname = "editor"\nedition = "2024"\n[workspace]\n[dependencies]\nstatic-prime.path = "{ROOT}"\n'
        (crate / "Cargo.toml").write_text(manifest)
        file = crate / "src" / "lib.rs"
        file.write_text(source)
        self.source, self.uri, self.request_count = source, file.as_uri(), 0
        environment = {**os.environ, "LD_LIBRARY_PATH": str(usr / "lib" / "x86_64-linux-gnu")}
        self.process = subprocess.Popen(
            [usr / "bin" / "rust-analyzer"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, cwd=crate
        )
        library = next(usr.glob("src/rustc-*/library"))
        self.request("initialize", {
            "rootUri": crate.as_uri(),
            "capabilities": {"experimental": {"serverStatusNotification": True}},
            "initializationOptions": {"cargo": {"sysrootSrc": str(library)}, "checkOnSave": False},
        })
        self.send({"method": "initialized", "params": {}})
        document = {"uri": self.uri, "languageId": "rust", "version": 1, "text": source}
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": document}})
        while not self.receive().get("params", {}).get("quiescent"):
            pass

    def send(self, message: dict[str, Any]) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> dict[str, Any]:
        assert self.process.stdout
        header = self.process.stdout.readline()
        assert header, "rust-analyzer has ended"
        self.process.stdout.readline()
        message: dict[str, Any] = json.loads(self.process.stdout.read(int(header.split()[1])))
        return message

    def request(self, method: str, params: dict[str, Any]) -> Any:
        while True:
            self.request_count += 1
            self.send({"id": self.request_count, "method": method, "params": params})
            while (answer := self.receive()).get("id") != self.request_count or "method" in answer:
                pass
            if answer.get("error", {}).get("code") not in ASK_AGAIN:
                return answer.get("result")
            time.sleep(0.2)

    def ask(self, method: str, offset: int, **params: str) -> Any:
        """The answer to a request about the ASCII source at this offset, or `None` if there is none."""
        lines = self.source[:offset].split("\n")
        position = {"line": len(lines) - 1, "character": len(lines[-1])}
        return self.request(f"textDocument/{method}", {"textDocument": {"uri": self.uri}, "position": position, **params})

    def offset(self, position: dict[str, int]) -> int:
        return sum(map(len, self.source.splitlines(keepends=True)[:position["line"]])) + position["character"]

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
