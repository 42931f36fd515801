"""Gives ns-3 the transmissions of a Talkaround run, and compares time and delivery."""
import csv
import json
import math
import subprocess

from harness import LAUNCHER, ROOT, Harness

# The 3GPP model without line of sight, which both programs can compute; ns3-peer.cc has the same figures.
SAME_LOSS = ("--set", "radio.propagation={model: log-distance, exponent: 4.3747, reference_loss: 8.304}")
SUBCHANNEL_BYTES = 96
GROUP_SIZE = 10


def build(harness: Harness) -> str:
    program = harness.scratch / "ns3-peer"
    if not program.exists():
        libraries = [f"-lns3-{part}" for part in ("spectrum", "propagation", "mobility", "network", "core")]
        source = str(ROOT / "benchmarks/ns3-peer.cc")
        flags = ["-std=c++17", "-O2", "-Wall", "-Wextra", "-Werror"]
        subprocess.check_call(["g++", *flags, source, "-o", str(program), *libraries])
    return str(program)


def compare(harness: Harness, ues: int, seconds: int) -> str:
    scenario = harness.workload("incidents", ues, seconds)
    ours = harness.run(scenario, *SAME_LOSS)
    logged = harness.run(scenario, *SAME_LOSS, "--events")

    places = subprocess.check_output([LAUNCHER, "positions", str(scenario), "--every", "1h"], text=True)
    lines = [str(ues)]
    lines += [f"{row['x']} {row['y']} {ue // GROUP_SIZE}" for ue, row in enumerate(csv.DictReader(places.splitlines()))]
    with (logged.folder / "events.jsonl").open() as events:
        for sent in (json.loads(line) for line in events if '"event":"sent"' in line):
            width = math.ceil(sent["bytes"] / SUBCHANNEL_BYTES)
            lines.append(f"{round(sent['time_s'] * 1000)} {sent['ue'][1:]} {sent['subchannel']} {width}")
    (logged.folder / "events.jsonl").unlink()

    printed = subprocess.check_output([build(harness)], input="\n".join(lines), text=True)
    took, received, lost = map(float, printed.split())
    radio = ours.summary["radio"]
    attempts = radio["receptions"] + sum(radio["losses"].values())
    return (
        f"{took / ours.wall_s:.1f} x ({ours.wall_s:.1f} s against {took:.1f} s for {seconds} s); "
        f"received {radio['receptions']:,} of {attempts:,} frames, ns-3 {received:,.0f} of {received + lost:,.0f}"
    )
