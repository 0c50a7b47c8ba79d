"""Replay what JKind sent to a solver, a command at a time, waiting for each answer as JKind does.

usage: python3 jkind_replay.py SOLVER [ARG...]
"""
import signal
import subprocess
import sys
from pathlib import Path

ANSWERS = {
    "jkind-bmc.smt2": "unsat unsat unsat sat unsat unsat unsat unsat",
    "jkind-induction.smt2": "sat sat sat unsat",
}
SECONDS = 60


def replay(transcript):
    """The lines that the solver writes. The pipe stays open until every answer has come."""
    lines = []
    with subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True) as solver:
        signal.signal(signal.SIGALRM, lambda *_: solver.kill())
        signal.alarm(SECONDS)
        for command in transcript.read_text().splitlines():
            solver.stdin.write(command)  # with no newline: the last parenthesis must be enough
            solver.stdin.flush()
            if command.startswith("(check-sat"):
                lines.append(solver.stdout.readline().strip())
            elif command.startswith("(echo"):
                while (line := solver.stdout.readline()) and "@DONE" not in line:
                    lines.append(line.strip())
        solver.stdin.close()
        lines += solver.stdout.read().splitlines()
    return lines, solver.returncode


failed = False
for name, wanted in ANSWERS.items():
    lines, status = replay(Path(__file__).with_name(name))
    answers = " ".join(line for line in lines if line in ("sat", "unsat", "unknown"))
    complaints = [line for line in lines if line.startswith(("(error", "unsupported"))]
    good = answers == wanted and not complaints and status == 0
    failed |= not good
    print("ok  " if good else "FAIL", name, answers, *complaints)
sys.exit(failed)
