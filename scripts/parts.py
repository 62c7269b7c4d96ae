"""What the scripts share: the checkout, and a command line that names the parts to run."""
import sys
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STARTED = "started: "


def run_parts(usage: str | None, parts: list[Callable[[], None]]) -> None:
    """Runs the parts that the arguments name, or else all of them."""
    by_name = {part.__name__: part for part in parts}
    names = sys.argv[1:] or list(by_name)
    if not set(names) <= set(by_name):
        sys.exit(usage)
    for name in names:
        by_name[name]()


def announce_start(work: str) -> None:
    """Says that a long script has built and validated all that it needs. check_docs.py waits for this."""
    print(f"{STARTED}{work}", flush=True)
