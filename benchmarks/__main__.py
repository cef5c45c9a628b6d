import os
import platform
import sys
from importlib import import_module

# Commands go first: the peak memory of a child process is never below its parent's.
BENCHMARKS = (
    "bridges",
    "audit",
    "plan",
    "tables",
    "commands",
    "serve",
    "sizing",
    "hazard",
    "borings",
    "workbooks",
    "motions",
    "rules",
    "sections",
    "piles",
    "frames",
    "reports",
)

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    sys.exit(f"no such benchmark: {', '.join(unknown)}. Choose from: {', '.join(BENCHMARKS)}")
print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
print("| work | beside | retrofit | peer | ratio | target | result |\n" + "| --- " * 7 + "|")
for name in sys.argv[1:] or BENCHMARKS:
    for figure in import_module(f"benchmarks.{name}").figures():
        print(figure.row(), flush=True)
