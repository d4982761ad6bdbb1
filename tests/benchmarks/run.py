"""Run the benchmarks and print a Markdown table: ``python tests/benchmarks/run.py [NAME…]``.

Each ``bench_NAME.py`` beside this file has a ``comparisons()`` that yields ``timing.Comparison``.
"""

import importlib
import sys
from pathlib import Path


def duration(seconds):
    if seconds >= 100:
        return f"{seconds:.0f} s"
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def main(names):
    found = sorted(path.stem for path in Path(__file__).parent.glob("bench_*.py"))
    print("| What | Ours | Yardstick | Its time | Ratio | Target | Met |")
    print("|---|---|---|---|---|---|---|")
    for module in [f"bench_{name}" for name in names] or found:
        for row in importlib.import_module(module).comparisons():
            ratio = row.ours / row.yardstick
            cells = [row.what, duration(row.ours), row.against, duration(row.yardstick)]
            cells += [f"{ratio:.3g}", f"≤ {row.limit:g}", "yes" if ratio <= row.limit else "no"]
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    main(sys.argv[1:])
