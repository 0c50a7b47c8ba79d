package dev.entente.solver;

import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites each formula as it arrives, and refuses it then if the enabled theories cannot take it.
 */
final class Admission extends Demands {
  private final Assembly assembly;
  private final Rewriter rewriter;
  private final List<Signature> mentioned = new ArrayList<>();

  Admission(Assembly assembly, Rewriter rewriter, Pulse pulse) {
    super(pulse);
    this.assembly = assembly;
    this.rewriter = rewriter;
  }

  /** The rewritten formula. */
  Term admit(Term formula) {
    if (!formula.sort().isBool()) {
      throw new SortException(
          "a formula must have sort Bool, but " + formula + " has sort " + formula.sort());
    }
    return valueOf(rewriter.rewrite(formula));
  }

  boolean hasMentioned(Signature signature) {
    return mentioned.contains(signature);
  }

  @Override
  void needs(Signature signature, Term term) {
    if (!mentioned.contains(signature)) {
      demand(signature, term, false);
    }
  }

  @Override
  void mustCover(Signature signature, Term term) {
    demand(signature, term, true);
  }

  /** The dearest theory is asked first, as it is the likeliest to say yes at once. */
  private void demand(Signature signature, Term term, boolean mustCover) {
    for (int i = assembly.enabled().size() - 1; i >= 0; i--) {
      Theory theory = assembly.enabled().get(i);
      if (theory.signatures().contains(signature) && (!mustCover || theory.covers(term))) {
        if (!mentioned.contains(signature)) {
          mentioned.add(signature);
        }
        return;
      }
    }
    throw assembly.uncovered(signature, term, mustCover);
  }

  @Override
  void defines(Term term) {
    if (!term.is(Core.ITE)) {
      needs(term.symbol().signature(), term);
    } else {
      needsOwnerOfVariables(term);
    }
  }

  /** The definition of an {@code ite} will equate it with its branches. */
  private void needsOwnerOfVariables(Term ite) {
    if (ite.argument(1).isVariable() || ite.argument(2).isVariable()) {
      needs(ite.sort().signature(), ite);
    }
  }
}
