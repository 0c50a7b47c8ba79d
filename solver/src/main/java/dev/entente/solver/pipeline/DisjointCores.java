package dev.entente.solver.pipeline;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds many unsatisfiable cores that share no <em>soft</em> assumption, by dropping each core's
 * soft assumptions and searching again. It works on the engine's literals, since preparing a {@link
 * Check} for each core would take far longer than the easy searches do. It ends at the first search
 * that is not an easy refutation.
 */
final class DisjointCores {
  /**
   * An easy search does at most this much work, and as much again for every hundred assumptions.
   */
  private static final long EASY_WORK = 2_000;

  /** With fewer soft assumptions a check is cheap, and one core at a time leads to better cores. */
  private static final int MIN_SOFT = 500;

  private final Engine engine;
  private final int hardCount;
  private final Map<Integer, Term> softFormulas = new HashMap<>();

  /** The hard literals, and then the soft literals that are in no core yet. */
  private int[] assumed;

  /**
   * Starts from a search that was unsat.
   *
   * @param assumed the literals of that search, of which the last are those of the soft formulas
   */
  DisjointCores(Engine engine, int[] assumed, List<Term> soft) {
    this.engine = engine;
    this.assumed = assumed;
    hardCount = assumed.length - soft.size();
    for (int i = 0; i < soft.size(); i++) {
      softFormulas.put(assumed[hardCount + i], soft.get(i));
    }
  }

  /** The soft formulas of each core. */
  List<List<Term>> find(Environment environment) {
    List<List<Term>> cores = new ArrayList<>();
    List<Term> core;
    do {
      core = takeCore();
      cores.add(core);
    } while (!core.isEmpty()
        && softFormulas.size() >= MIN_SOFT
        && !environment.shouldStop()
        && engine.solve(assumed, EASY_WORK * (1 + assumed.length / 100)) == Answer.UNSAT);
    return cores;
  }

  /**
   * Drops the soft literals of the engine's core. Those after the core come first from now on, as
   * the engine has just assumed the others without a conflict.
   */
  private List<Term> takeCore() {
    List<Term> core = new ArrayList<>();
    BitSet failed = new BitSet();
    for (int literal : engine.failedAssumptions()) {
      Term soft = softFormulas.remove(literal);
      if (soft != null) {
        core.add(soft);
        failed.set(literal);
      }
    }
    int last = assumed.length - 1;
    while (last >= hardCount && !failed.get(assumed[last])) {
      last--;
    }
    int[] rotated = Arrays.copyOf(assumed, assumed.length);
    int size = hardCount + assumed.length - 1 - last;
    System.arraycopy(assumed, last + 1, rotated, hardCount, size - hardCount);
    for (int i = hardCount; i < last; i++) {
      if (!failed.get(assumed[i])) {
        rotated[size++] = assumed[i];
      }
    }
    assumed = Arrays.copyOf(rotated, size);
    return core;
  }
}
