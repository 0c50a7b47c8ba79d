package dev.entente.theory.dl;

import dev.entente.api.option.Option;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import java.util.List;

/**
 * Difference logic, named {@code dl}: the arithmetic in which each atom compares one variable, or
 * the difference of two of one sort, with a number. Int and Real atoms may occur side by side, and
 * numbers may have any size.
 */
public final class DlTheory implements Theory {
  /** How the solver finds the atoms that the assumed ones entail. */
  enum Propagation {
    /** Dense where the graph is small and its cycles cause the conflicts, and otherwise sparse. */
    AUTO,
    /** All of them, from the distances between all pairs of variables, if those fit in memory. */
    DENSE,
    /** Only those over the same two variables as a new constraint. */
    SPARSE
  }

  static final Option<Propagation> PROPAGATION =
      Option.choice(
          "dl.propagation",
          Propagation.AUTO,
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
  public TheorySolver newSolver(TheoryContext context) {
    return new DlSolver(context);
  }
}
