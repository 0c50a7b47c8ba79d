package dev.entente.solver.pipeline;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.assembly.Assembly;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Narrows down which theories can decide a problem, for {@link TheorySelection}. For each signature
 * in use it lists the enabled theories that {@link Theory#covers cover}, or can decide, every atom
 * and shared term seen so far. For example, {@code x + y <= z} strikes difference logic from the
 * list for arithmetic.
 *
 * <p>The cheapest theory of each list is the one to run, unless the user has asked for a chain, or
 * a theory that runs anyway can serve. The lists only ever shrink.
 */
final class TheoryCandidates {
  private final Assembly assembly;

  /** In each list the user's chain comes first, if there is one, and then the cheapest theory. */
  private final Map<Signature, List<Theory>> bySignature = new LinkedHashMap<>();

  TheoryCandidates(Assembly assembly) {
    this.assembly = assembly;
  }

  /**
   * Puts a signature in use, and if the term must be covered, rules out the theories that do not.
   *
   * @throws UnsupportedFeatureException if no theory is left
   */
  void require(Signature signature, Term term, boolean mustCover) {
    List<Theory> able = bySignature.get(signature);
    if (able == null) {
      able = enabledFor(signature);
      if (able.isEmpty()) {
        throw assembly.uncovered(signature, term, false);
      }
      bySignature.put(signature, able);
    }
    for (int i = able.size() - 1; mustCover && i >= 0; i--) {
      if (!able.get(i).covers(term)) {
        able.remove(i);
      }
    }
    if (able.isEmpty()) {
      throw assembly.uncovered(signature, term, true);
    }
  }

  /** The enabled theories of a signature, in the order of preference. */
  List<Theory> enabledFor(Signature signature) {
    List<Theory> theories = new ArrayList<>();
    for (Theory theory : assembly.enabled()) {
      if (theory.signatures().contains(signature)) {
        theories.add(theory.equals(assembly.chain()) ? 0 : theories.size(), theory);
      }
    }
    return theories;
  }

  int signatureCount() {
    return bySignature.size();
  }

  /** The theories to run, the cheapest first. */
  List<Theory> cheapest() {
    List<Theory> chosen = new ArrayList<>();
    for (Theory theory : assembly.enabled()) {
      for (Signature signature : theory.signatures()) {
        if (theory.equals(cheapest(signature))
            && !chosen.contains(theory)
            && !isServedByAnother(signature)) {
          chosen.add(theory);
        }
      }
    }
    return chosen;
  }

  private @Nullable Theory cheapest(Signature signature) {
    List<Theory> able = bySignature.get(signature);
    return able == null ? null : able.get(0);
  }

  /** Whether a theory that must run anyway, for another signature, can decide this one as well. */
  private boolean isServedByAnother(Signature signature) {
    if (!assembly.options().get(SolverOptions.MERGE_THEORIES)) {
      return false;
    }
    List<Theory> able = bySignature.getOrDefault(signature, List.of());
    for (Signature other : bySignature.keySet()) {
      if (able.indexOf(cheapest(other)) > 0) {
        return true;
      }
    }
    return false;
  }
}
