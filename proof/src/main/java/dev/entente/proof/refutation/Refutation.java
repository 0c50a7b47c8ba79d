package dev.entente.proof.refutation;

import dev.entente.api.term.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A resolution proof of the empty clause, over the engine's variables. Every clause in it is used.
 * Its leaves say where they come from, but are not yet justified.
 *
 * <p>Each variable stands for a formula: an atom, a Boolean constant or a connective, but never a
 * negation. Variables that occur in clauses have different formulas. The guards of scopes and of
 * tracked assertions do not occur.
 */
public final class Refutation {
  /** Where a clause comes from. */
  public enum Origin {
    /**
     * It follows, as a tautology, from a formula that is derived from assertions or assumptions.
     */
    ASSERTED,
    /** It follows, as a tautology, from the definition of a term such as an {@code ite}. */
    DEFINITION,
    /** It relates a connective to its arguments, and is a tautology. */
    GATE,
    /** It is a conflict, an explanation or a lemma, and is valid in the running theories. */
    THEORY,
    /** It is the result of a chain of resolutions. */
    RESOLVED
  }

  /** One clause of a refutation. The caller must not change its arrays. */
  public static final class Clause {
    private final int[] literals;
    private final Origin origin;
    private final @Nullable Derivation derivation;
    private final int[] antecedents;
    private final int[] pivots;

    Clause(
        int[] literals,
        Origin origin,
        @Nullable Derivation derivation,
        int[] antecedents,
        int[] pivots) {
      this.literals = literals;
      this.origin = origin;
      this.derivation = derivation;
      this.antecedents = antecedents;
      this.pivots = pivots;
    }

    /** The {@link dev.entente.api.Literals literals}, each once. */
    public int[] literals() {
      return literals;
    }

    public Origin origin() {
      return origin;
    }

    /** The formula that this clause follows from, if it is asserted or comes from a definition. */
    public Derivation derivation() {
      return Objects.requireNonNull(derivation);
    }

    /** The indices of the earlier clauses that are resolved, in order; none for a leaf. */
    public int[] antecedents() {
      return antecedents;
    }

    /**
     * The literals that are resolved on. Antecedent {@code i + 1} holds pivot {@code i}, and the
     * resolvent of the antecedents before it holds the pivot's negation.
     */
    public int[] pivots() {
      return pivots;
    }
  }

  private final List<Clause> clauses;
  private final List<Term> formulas;

  Refutation(List<Clause> clauses, List<Term> formulas) {
    this.clauses = List.copyOf(clauses);
    this.formulas = List.copyOf(formulas);
  }

  /** The clauses, each after its antecedents. The last is empty. */
  public List<Clause> clauses() {
    return clauses;
  }

  /** Every variable is below this number. */
  public int variableCount() {
    return formulas.size();
  }

  /** What a variable stands for. A theory's own variable stands for an internal constant. */
  public Term formula(int variable) {
    return formulas.get(variable);
  }
}
