package dev.entente.theory.bv;

import dev.entente.api.option.Option;
import dev.entente.api.term.Signature;
import dev.entente.api.theory.Preprocessor;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.theory.bv.blasting.BitVectorSolver;
import dev.entente.theory.bv.preprocessing.EqualWords;
import dev.entente.theory.bv.preprocessing.IntegersAsWords;
import dev.entente.theory.bv.preprocessing.KnownSlices;
import dev.entente.theory.bv.preprocessing.KnownValues;
import dev.entente.theory.bv.preprocessing.MergedCases;
import dev.entente.theory.bv.preprocessing.SolvedEquations;
import dev.entente.theory.bv.preprocessing.UnconstrainedTerms;
import dev.entente.theory.bv.terms.BitVectorSignature;
import java.util.List;

/** Bit-vectors of fixed width. {@link BitVectors} builds their terms. */
public final class BitVectorTheory implements Theory {
  /** The least width at which a multiplier or a divider is abstracted. */
  public static final Option<Long> ABSTRACTION_WIDTH =
      Option.integer(
          "bv.abstraction-width",
          24,
          0,
          Integer.MAX_VALUE,
          "The least width at which a product or a division gets its circuit only once a model is wrong about it; 0 to build every circuit at once.");

  /** The most gates with which all atoms get their clauses at once. */
  public static final Option<Long> EAGER_GATES =
      Option.integer(
          "bv.eager-gates",
          200_000,
          0,
          Integer.MAX_VALUE,
          "Once the circuits have more gates than this, a new atom gets its clauses only when a model is wrong about it.");

  /** The theory; it has no state. */
  public BitVectorTheory() {}

  @Override
  public String name() {
    return "bv";
  }

  @Override
  public String description() {
    return "bit-vectors, by rewriting and bit-blasting";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ABSTRACTION_WIDTH, EAGER_GATES);
  }

  @Override
  public List<Signature> signatures() {
    return List.of(BitVectorSignature.INSTANCE);
  }

  @Override
  public int cost() {
    return 80;
  }

  @Override
  public List<Preprocessor> preprocessors() {
    return List.of(
        new IntegersAsWords(),
        new MergedCases(),
        new SolvedEquations(),
        new KnownSlices(),
        new KnownValues(),
        new EqualWords(),
        new UnconstrainedTerms());
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new BitVectorSolver(context);
  }
}
