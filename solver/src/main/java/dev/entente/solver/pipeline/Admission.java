package dev.entente.solver.pipeline;

import dev.entente.api.kit.Atoms;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.solver.assembly.Assembly;
import dev.entente.solver.limits.StopPoller;
import java.util.ArrayList;
import java.util.List;

/**
 * The first step for each assertion or assumption: rewrites the formula, and refuses it at once, by
 * an exception, if no enabled theory could decide it. It also remembers which signatures the input
 * has mentioned, which decides whose preprocessors run.
 */
final class Admission extends TheoryRequirements {
  private final Assembly assembly;
  private final Rewriter rewriter;
  private final List<Signature> mentioned = new ArrayList<>();

  Admission(Assembly assembly, Rewriter rewriter, StopPoller poller) {
    super(poller);
    this.assembly = assembly;
    this.rewriter = rewriter;
  }

  /** The rewritten formula. */
  Term admit(Term formula) {
    return valueOf(rewriter.rewrite(Atoms.requireFormula(formula)));
  }

  boolean hasMentioned(Signature signature) {
    return mentioned.contains(signature);
  }

  /** The strongest theory is asked first, as it is the likeliest to cover the term. */
  @Override
  void require(Signature signature, Term term, boolean mustCover) {
    if (!mustCover && mentioned.contains(signature)) {
      return;
    }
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

  /** A defined term needs the theory that its definition will need. */
  @Override
  void meetVariable(Term variable) {
    if (!needsDefinition(variable)) {
      return;
    }
    if (!variable.is(Core.ITE)) {
      require(variable.symbol().signature(), variable, false);
    } else if (variable.argument(1).isVariable() || variable.argument(2).isVariable()) {
      require(variable.sort().signature(), variable, false);
    }
  }
}
