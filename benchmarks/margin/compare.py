"""Times `backstop margin` against pandas and NumPy on a million trades, and checks that their results are equal."""
import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUILT = ROOT / "artifacts" / "bin"
AS_OF = "2026-06-30"
FIELDS = ("markToMarket", "valueAtRisk", "minimumCharge", "required")
DESCRIBE = ("import numpy, pandas, threadpoolctl; blas = threadpoolctl.threadpool_info()[0]; print(f\"pandas {pandas.__version__}, "
            "NumPy {numpy.__version__}, {blas['internal_api']} {blas['version']} "
            "({blas['architecture']}, {blas['num_threads']} threads)\")")


@dataclass
class Run:
    """A whole process, from its start to its last line. Times are in seconds."""
    wall: float
    cpu: float
    megabytes: int
    figures: dict[str, list[Decimal]]


def measure(command: list[str | Path]) -> Run:
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE)
    assert process.stdout
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - started
    if status:
        sys.exit(f"{command} failed.")
    figures = {row["account"]: [Decimal(row[field]) for field in FIELDS] for row in map(json.loads, output.splitlines())}
    return Run(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 // 1_000_000, figures)


def summary(name: str, runs: list[Run]) -> tuple[Run, str]:
    """The median times with the highest peak, and a line that gives them."""
    walls = [run.wall for run in runs]
    cpu = statistics.median(run.cpu for run in runs)
    usual = Run(statistics.median(walls), cpu, max(run.megabytes for run in runs), runs[-1].figures)
    return usual, f"{name}: {usual.wall:.2f} s ({min(walls):.2f} to {max(walls):.2f}), CPU {usual.cpu:.2f} s, {usual.megabytes} MB"


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="benchmarks/margin/run", description=__doc__)
    parser.add_argument("--runs", type=int, default=9, help="timed runs of each, taken in turn (default 9)")
    parser.add_argument("--quick", action="store_true", help="one run on 5,000 trades, whose times mean nothing")
    parser.add_argument("--data", type=Path, default=ROOT / "artifacts" / "benchmarks" / "margin", help="where the tables are written")
    parser.add_argument("--built", metavar="CONFIGURATION", help="use this build, such as release, and build nothing")
    parser.add_argument("--report", type=Path, metavar="FILE", help="also write the figures here as JSON, if the results are equal")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("--runs is 1 or more.")
    return options


def main() -> int:
    options = parse_options()
    data, build = options.data, options.built or "release"
    trades, runs, untimed = (5_000, 1, 0) if options.quick else (1_000_000, options.runs, 1)

    # These hold OpenBLAS to a slow kernel. The comparison of results would catch a kernel that computes wrongly.
    for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
        os.environ.pop(name, None)
    against = subprocess.check_output([sys.executable, "-c", DESCRIBE], text=True).strip()
    if not options.built:
        subprocess.run([ROOT / "scripts" / "build", HERE / "Remargin"], check=True)
    subprocess.run([sys.executable, HERE / "generate.py", "benchmark", data, str(trades)], check=True)
    print(f"{against}; {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}; the median of {runs} runs", flush=True)

    tables = [part for table in ("securities", "trades", "yields") for part in (f"--{table}", data / f"{table}.csv")]
    backstop = ["dotnet", BUILT / "Backstop.Cli" / build / "backstop.dll", "margin", *tables, "--as-of", AS_OF, "--json"]
    rounds = [(measure(backstop), measure([sys.executable, HERE / "baseline.py", data, AS_OF])) for _ in range(untimed + runs)][untimed:]
    ours, our_line = summary("backstop", [each[0] for each in rounds])
    theirs, their_line = summary("pandas", [each[1] for each in rounds])
    if not ours.figures or ours.figures.keys() != theirs.figures.keys():
        sys.exit("Backstop and the baseline margined different accounts.")
    difference = max(abs(a - b) for account in theirs.figures for a, b in zip(ours.figures[account], theirs.figures[account]))
    equal = difference <= Decimal("0.01")
    again = json.loads(subprocess.check_output(["dotnet", BUILT / "Remargin" / build / "Remargin.dll", data, AS_OF]))
    agreement = f"{len(ours.figures)} accounts' figures differ by at most ${difference}"
    remargin = f"One account with one more trade: median {again['median']:.3f} ms, 99th percentile {again['p99']:.3f} ms"
    checks = {
        f"{theirs.wall / ours.wall:.2f} times as fast; the target is 2": theirs.wall >= 2 * ours.wall,
        agreement: equal,
        f"{ours.megabytes} MB; the target is under 1,000": ours.megabytes < 1000,
        f"{remargin}; the target is under 1": again["median"] < 1,
    }
    print(our_line, their_line, *(f"{'ok  ' if passed else 'MISS'} {text}" for text, passed in checks.items()), sep="\n")
    if options.report and equal:
        options.report.write_text(json.dumps({
            "trades": trades, "seconds": ours.wall, "baselineSeconds": theirs.wall, "against": against,
            "peakMegabytes": {"backstop": ours.megabytes, "pandas": theirs.megabytes}, "notes": [our_line, their_line, agreement, remargin],
        }))
    return 0 if (equal if options.quick else all(checks.values())) else 1


if __name__ == "__main__":
    sys.exit(main())
