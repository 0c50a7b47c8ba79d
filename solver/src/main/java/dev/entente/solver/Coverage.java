package dev.entente.solver;

import dev.entente.api.engine.InputListener;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows the formulas that go to the engine. It works out the cheapest theories that cover them
 * all, and collects the definitions of the defined terms in them.
 */
final class Coverage extends Demands {
  private final Assembly assembly;
  private final Rewriter rewriter;
  private final @Nullable InputListener listener;

  /**
   * For each signature in use, the theories that have covered everything so far: the chain, if
   * there is one, and then the cheapest first.
   */
  private final Map<Signature, List<Theory>> candidates = new LinkedHashMap<>();

  private final List<Term> undefined = new ArrayList<>();

  /** The atoms of arithmetic, until the theories are first asked for. */
  private @Nullable List<Term> linearAtoms = new ArrayList<>();

  /** The theory that was then chosen for arithmetic alone, and what runs for it. */
  private Map<Theory, Theory> standIn = Map.of();

  Coverage(Assembly assembly, Rewriter rewriter, Pulse pulse, @Nullable InputListener listener) {
    super(pulse);
    this.listener = listener;
    this.assembly = assembly;
    this.rewriter = rewriter;
  }

  /** Takes in a formula, and adds to the list the definitions that it newly calls for. */
  void include(Term formula, List<Term> definitions) {
    valueOf(formula);
    for (int i = 0; i < undefined.size(); i++) {
      Term term = undefined.get(i);
      rewriter.markRewritten(term);
      Term stated = term.symbol().definition(term).orElseThrow();
      Term definition = rewriter.rewrite(stated);
      if (listener != null) {
        listener.defined(term, stated);
        listener.rewritten(stated, definition);
      }
      definitions.add(valueOf(definition));
    }
    undefined.clear();
  }

  /** The theories to run. One that serves a single signature precedes one that includes it. */
  List<Theory> theories() {
    List<Theory> chosen = new ArrayList<>();
    for (Theory theory : assembly.enabled()) {
      for (Signature signature : theory.signatures()) {
        if (theory.equals(cheapest(signature))
            && !chosen.contains(theory)
            && !isIncluded(signature)) {
          chosen.add(theory);
        }
      }
    }
    if (chosen.size() == 1 && candidates.size() == 1 && cheapest(Signatures.ARITHMETIC) != null) {
      Theory theory = chosen.get(0);
      if (linearAtoms != null) {
        standIn = Map.of(theory, assembly.forArithmetic(linearAtoms, theory));
      }
      chosen.set(0, standIn.getOrDefault(theory, theory));
    }
    linearAtoms = null;
    return chosen;
  }

  private @Nullable Theory cheapest(Signature signature) {
    List<Theory> able = candidates.get(signature);
    return able == null ? null : able.get(0);
  }

  /** Whether a dearer theory, which must run anyway, can decide this signature as well. */
  private boolean isIncluded(Signature signature) {
    if (!assembly.options().get(SolverOptions.MERGE_THEORIES)) {
      return false;
    }
    List<Theory> able = candidates.getOrDefault(signature, List.of());
    for (Signature other : candidates.keySet()) {
      if (able.indexOf(cheapest(other)) > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  void needs(Signature signature, Term term) {
    candidatesFor(signature, term);
  }

  private List<Theory> candidatesFor(Signature signature, Term term) {
    List<Theory> able = candidates.get(signature);
    if (able == null) {
      able = new ArrayList<>();
      for (Theory theory : assembly.enabled()) {
        if (theory.signatures().contains(signature)) {
          able.add(theory.equals(assembly.chain()) ? 0 : able.size(), theory);
        }
      }
      if (able.isEmpty()) {
        throw assembly.uncovered(signature, term, false);
      }
      candidates.put(signature, able);
    }
    return able;
  }

  @Override
  void mustCover(Signature signature, Term term) {
    List<Theory> able = candidatesFor(signature, term);
    if (linearAtoms != null && signature.equals(Signatures.ARITHMETIC) && term.sort().isBool()) {
      linearAtoms.add(term);
    }
    for (int i = able.size() - 1; i >= 0; i--) {
      if (!able.get(i).covers(term)) {
        able.remove(i);
      }
    }
    if (able.isEmpty()) {
      throw assembly.uncovered(signature, term, true);
    }
  }

  @Override
  void defines(Term term) {
    undefined.add(term);
  }
}
