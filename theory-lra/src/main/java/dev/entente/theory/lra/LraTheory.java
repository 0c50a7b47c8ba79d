package dev.entente.theory.lra;

import dev.entente.api.option.Option;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.theory.lra.preprocessing.GaussianElimination;
import dev.entente.theory.lra.preprocessing.TermPasses;
import dev.entente.theory.lra.simplex.CardinalityEncoding;
import dev.entente.theory.lra.simplex.LinearSolver;
import dev.entente.theory.lra.simplex.PivotBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Linear arithmetic over the reals, decided by the simplex method. Its name is {@code lra}. */
public final class LraTheory implements Theory {
  private static final int COST = 20;

  /** The theory has no state. */
  public LraTheory() {}

  @Override
  public String name() {
    return "lra";
  }

  @Override
  public String description() {
    return "linear real arithmetic, by the simplex method";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(TermPasses.OPTIONS);
    options.addAll(
        List.of(
            CardinalityEncoding.ENABLED,
            CardinalityEncoding.CLAUSES_PER_USE,
            PivotBudget.ENABLED,
            PivotBudget.FIRST_CREDIT));
    return options;
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Signatures.ARITHMETIC);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CONVEX);
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public boolean covers(Term term) {
    return term.sort().isBool()
        ? isReal(term.argument(0)) && isReal(term.argument(1))
        : isReal(term);
  }

  private static boolean isReal(Term number) {
    if (!number.sort().isReal() || !LinearForm.isOperator(number)) {
      return number.sort().isReal();
    }
    LinearForm form = LinearForm.of(number);
    for (int i = 0; i < form.size(); i++) {
      if (form.variable(i).sort().isInt()) {
        return false;
      }
    }
    return true;
  }

  /** An equality becomes two bounds, so that the engine itself splits its negation. */
  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    if (!atom.is(Core.EQ) || !rewriter.simplifies()) {
      return atom;
    }
    Term atMost = rewriter.apply(Arithmetic.LE, atom.argument(0), atom.argument(1));
    Term atLeast = rewriter.apply(Arithmetic.GE, atom.argument(0), atom.argument(1));
    return rewriter.apply(Core.AND, atMost, atLeast);
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return List.of(new GaussianElimination(), new TermPasses());
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new LinearSolver(context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(Justifier.WITHOUT_AXIOMS);
  }
}
