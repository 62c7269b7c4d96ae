"""What the scripts share: the checkout, and a command line that names the parts to run."""
import sys
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def run_parts(usage: str | None, parts: list[Callable[[], None]]) -> None:
    """Runs the parts that the arguments name, or else all of them."""
    by_name = {part.__name__: part for part in parts}
    names = sys.argv[1:] or list(by_name)
    if not set(names) <= set(by_name):
        sys.exit(usage)
    for name in names:
        by_name[name]()
