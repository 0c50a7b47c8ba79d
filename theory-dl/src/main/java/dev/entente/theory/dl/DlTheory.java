package dev.entente.theory.dl;

import dev.entente.api.option.Option;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.theory.dl.graph.Difference;
import dev.entente.theory.dl.propagation.PathPropagation;
import java.util.List;
import java.util.Optional;

/**
 * Difference logic, named {@code dl}. Each atom compares a number with one variable, or with the
 * difference of two variables of the same sort, as in {@code x - y <= 3}. Int and Real atoms may
 * occur side by side, and numbers may have any size.
 */
public final class DlTheory implements Theory {
  static final Option<PathPropagation.Mode> PROPAGATION =
      Option.choice(
          "dl.propagation",
          PathPropagation.Mode.AUTO,
          "Whether difference logic propagates along all paths, from a matrix of distances, or only between atoms over the same variables.");

  private static final int COST = 10;

  /** Makes the theory, which has no state. */
  public DlTheory() {}

  @Override
  public String name() {
    return "dl";
  }

  @Override
  public String description() {
    return "difference logic over the integers and the rationals, by negative cycles";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PROPAGATION);
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Signatures.ARITHMETIC);
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public boolean covers(Term term) {
    return term.sort().isBool() ? Difference.ofAtom(term) != null : Difference.ofTerm(term) != null;
  }

  /** An equality becomes two bounds, so that the engine itself splits its negation. */
  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    if (!atom.is(Core.EQ) || !atom.argument(0).sort().isNumeric()) {
      return atom;
    }
    return rewriter.apply(
        Core.AND,
        rewriter.apply(Arithmetic.LE, atom.arguments()),
        rewriter.apply(Arithmetic.GE, atom.arguments()));
  }

  @Override
  public boolean paysAsFilter(List<Term> atoms) {
    return DifferenceDensity.isHigh(atoms, this);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new DlSolver(context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(Justifier.WITHOUT_AXIOMS);
  }
}
