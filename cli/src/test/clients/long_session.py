"""Benchmark a long session over a pipe: rounds of push, declare, assert, check and pop.

usage: ENTENTE_JAVA_OPTS=-Xmx128m python3 long_session.py ROUNDS SOLVER [ARG...]
"""
import subprocess
import sys
import time

BATCH = 1000
rounds = int(sys.argv[1])
with subprocess.Popen(sys.argv[2:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as solver:
    solver.stdin.write("(set-logic QF_UFLIA)(declare-fun f (Int) Int)(declare-const base Int)(assert (> base 0))")
    seconds = []
    for first in range(0, rounds, BATCH):
        start = time.monotonic()
        for i in range(first, first + BATCH):
            solver.stdin.write(
                f"(push 1)(declare-const x{i} Int)(declare-const y{i} Int)"
                f"(assert (<= (+ base {i}) x{i} y{i} (+ base {i + i % 2})))"
                f"(assert (< (f x{i}) (f y{i})))(check-sat)(pop 1)")
            solver.stdin.flush()
            answer = solver.stdout.readline().strip()
            if answer != ("sat" if i % 2 else "unsat"):
                sys.exit(f"round {i} answered '{answer}'")
        seconds.append(time.monotonic() - start)
print(f"{rounds} rounds in {sum(seconds):.1f} s; a thousand took {seconds[0]:.3f} s first,"
      f" {sorted(seconds)[len(seconds) // 2]:.3f} s at the median and {seconds[-1]:.3f} s last")
