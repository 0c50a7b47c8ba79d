package dev.entente.theory.lia;

import dev.entente.api.option.Option;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Justifier;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.theory.lia.preprocessing.Congruences;
import dev.entente.theory.lia.preprocessing.ZeroOneClauses;
import dev.entente.theory.lra.LraTheory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Linear arithmetic over the integers, the reals, or both: the simplex of {@link LraTheory}, with
 * branches and cuts that the engine splits on. Its name is {@code lia}.
 */
public final class LiaTheory implements Theory {
  /** Whether the solver searches a reduced lattice basis before it branches. */
  public static final Option<Boolean> LATTICE_SEARCH =
      Option.flag(
          "lia.lattice-search",
          true,
          "Before branching, search for integers across the directions in which the constraints are thin.");

  /** Whether the solver bounds the digits that quotients of one number stand for. */
  public static final Option<Boolean> DIGIT_BOUNDS =
      Option.flag(
          "lia.digit-bounds",
          true,
          "Bound the digits that are taken from a number by div and mod.");

  /** Whether preprocessing solves systems of congruences. */
  public static final Option<Boolean> CONGRUENCES =
      Option.flag(
          "lia.congruences", true, "Solve asserted congruences of one modulus by elimination.");

  /** Whether each lemma is a single cut, as interpolation needs it to be. */
  static final Option<Boolean> ONLY_SPLITS =
      Option.flag(
          "lia.only-splits",
          false,
          "Refute only by cuts and branches, with no test of divisibility and no solving of equations.");

  private static final int COST = 30;

  private final Theory relaxation = new LraTheory();

  /** The theory has no state. */
  public LiaTheory() {}

  @Override
  public String name() {
    return "lia";
  }

  @Override
  public String description() {
    return "linear integer and mixed arithmetic, by branching and cutting";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LATTICE_SEARCH, DIGIT_BOUNDS, CONGRUENCES, ONLY_SPLITS);
  }

  @Override
  public List<Signature> signatures() {
    return relaxation.signatures();
  }

  @Override
  public int cost() {
    return COST;
  }

  @Override
  public Term encode(Term atom, Rewriter rewriter) {
    return relaxation.encode(atom, rewriter);
  }

  @Override
  public List<Preprocessor> preprocessors() {
    List<Preprocessor> all = new ArrayList<>();
    all.add(new Congruences());
    all.addAll(relaxation.preprocessors());
    all.add(new ZeroOneClauses());
    return all;
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new IntegerSolver(context);
  }

  @Override
  public Optional<Justifier> justifier() {
    return Optional.of(Justifier.WITHOUT_AXIOMS);
  }
}
