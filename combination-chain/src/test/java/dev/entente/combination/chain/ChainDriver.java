package dev.entente.combination.chain;

import dev.entente.api.option.Options;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.Verdict;
import dev.entente.testsupport.TheoryDriver;
import java.util.Arrays;
import java.util.List;

/** Runs a chain by hand, and reads its labels and counters. */
class ChainDriver extends TheoryDriver<ChainSolver> {
  private static final Options OPTIONS = Options.DEFAULTS.with("dl.propagation", "dense");

  /** Starts with the given atoms, whose literals are 0, 2, 4 and so on. */
  ChainDriver(Theory chain, Term... atoms) {
    super(chain, OPTIONS, context -> (ChainSolver) chain.newSolver(context));
    Arrays.stream(atoms).forEach(this::literal);
  }

  /** Runs two theories as links, whether or not they form a chain. */
  ChainDriver(Theory first, Theory last) {
    super(last, OPTIONS, context -> new ChainSolver(List.of(first, last), context));
  }

  /** Makes the constraints true, and checks once. */
  Verdict step(Effort effort, Term... constraints) {
    Arrays.stream(constraints).forEach(this::assume);
    return checkOnce(effort);
  }

  /** Makes the constraints true, and checks until nothing more follows. */
  Verdict settle(Term... constraints) {
    Arrays.stream(constraints).forEach(this::assume);
    Verdict verdict;
    do {
      verdict = check(Effort.PARTIAL);
    } while (verdict == Verdict.LEMMAS);
    return verdict;
  }

  List<Integer> label(Term constraint) {
    int literal = literal(constraint);
    return List.of(solver().labels.lower(literal), solver().labels.upper(literal));
  }

  long count(String name) {
    return counter("chain." + name).value();
  }
}
