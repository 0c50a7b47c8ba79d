package dev.entente.proof.refutation;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the solver came by a formula that it has clausified: by which step, and from which earlier
 * formulas. Derivations are recorded for all formulas, which is cheap. Only those that a {@link
 * Refutation} uses are turned into proofs.
 */
public final class Derivation {
  /** The last step of a derivation. */
  public enum Kind {
    /** The formula is an assertion or an assumption. */
    ASSERTED,
    /** The formula is the definition of a term such as an {@code ite}. */
    DEFINITION,
    /** The formula is the image of its premise under an {@link Equivalence}. */
    TRANSFORMED,
    /**
     * The formula is a conjunct of its premise, which is a conjunction or a negated disjunction.
     */
    CONJUNCT,
    /** The formula is the equality between a term and its image under an {@link Equivalence}. */
    IMAGE,
    /** A preprocessor has concluded the formula from its premises. */
    CONCLUDED
  }

  /**
   * A transformation of terms from the leaves up, such as rewriting, that preserves their values.
   * It must remember the images that it has made, or make the same again.
   */
  public interface Equivalence {
    /** The image of a term that has been transformed, alone or as a part of another. */
    Term image(Term term);

    /** Whether the arguments of a term are transformed before the term itself. */
    default boolean enters(Term term) {
      return true;
    }

    /** If a constant has been eliminated: the derivation of {@code (= constant definition)}. */
    default @Nullable Derivation definitionOf(Term constant) {
      return null;
    }
  }

  private static final int NO_ASSERTION = -1;

  private final Kind kind;
  private final Term formula;
  private final List<Derivation> premises;
  private final @Nullable Equivalence equivalence;
  private final int assertion;
  private final Term source;

  private Derivation(
      Kind kind,
      Term formula,
      List<Derivation> premises,
      @Nullable Equivalence equivalence,
      int assertion,
      Term source) {
    this.kind = kind;
    this.formula = formula;
    this.premises = premises;
    this.equivalence = equivalence;
    this.assertion = premises.isEmpty() ? assertion : premises.get(0).assertion;
    this.source = premises.isEmpty() ? source : premises.get(0).source;
  }

  /** The assertion at an index of the stack. The assumptions of a check follow the assertions. */
  public static Derivation asserted(Term formula, int index) {
    return new Derivation(Kind.ASSERTED, formula, List.of(), null, index, formula);
  }

  /** The definition of a term, as its symbol states it. */
  public static Derivation definition(Term term, Term formula) {
    return new Derivation(Kind.DEFINITION, formula, List.of(), null, NO_ASSERTION, term);
  }

  /** The equality between a term and its image. */
  public static Derivation image(Term term, Equivalence equivalence) {
    Term equality = Terms.eq(term, equivalence.image(term));
    return new Derivation(Kind.IMAGE, equality, List.of(), equivalence, NO_ASSERTION, term);
  }

  /** A formula that follows from some others, as a preprocessor claims. */
  public static Derivation concluded(Term formula, List<Derivation> premises) {
    return new Derivation(
        Kind.CONCLUDED, formula, List.copyOf(premises), null, NO_ASSERTION, formula);
  }

  /** The derivation of this formula's image; this derivation, if the image is the same. */
  public Derivation transformed(Equivalence by) {
    Term image = by.image(formula);
    return image.equals(formula)
        ? this
        : new Derivation(Kind.TRANSFORMED, image, List.of(this), by, assertion, source);
  }

  /** The derivation of one of this formula's conjuncts. */
  public Derivation conjunct(Term conjunct) {
    return new Derivation(Kind.CONJUNCT, conjunct, List.of(this), null, assertion, source);
  }

  public Kind kind() {
    return kind;
  }

  public Term formula() {
    return formula;
  }

  public List<Derivation> premises() {
    return premises;
  }

  /** The transformation of the kinds {@link Kind#TRANSFORMED} and {@link Kind#IMAGE}. */
  public Equivalence equivalence() {
    return Objects.requireNonNull(equivalence);
  }

  /** The index of the assertion that the first premises lead back to; negative for a definition. */
  public int assertion() {
    return assertion;
  }

  /** The assertion, or the defined term, that the first premises lead back to. */
  public Term source() {
    return source;
  }
}
