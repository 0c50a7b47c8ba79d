package dev.entente.api.theory;

import dev.entente.api.Component;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A theory, such as linear arithmetic, as a component: it says which symbols and atoms it can
 * decide, and creates the {@link TheorySolver}s that decide them.
 *
 * <p>The engine always works with exactly one theory. A {@link Combination} presents several
 * theories as one, and a decorator wraps a theory to add abilities to it; both results are theories
 * again.
 *
 * <p>The description of this package tells how to write a theory.
 */
public interface Theory extends Component {
  /**
   * The signatures that this theory interprets; most have one. Any other term is a variable to it.
   * Theories of the same signature are alternatives: the solver takes the cheapest that {@link
   * #covers} the whole problem.
   */
  List<Signature> signatures();

  /** The properties that its solvers have. Claim only what always holds. */
  default Set<Trait> traits() {
    return Set.of();
  }

  /**
   * Whether this theory's solvers can take an atom, or a shared term, that would be theirs. Answer
   * for the part that the theory interprets; the terms inside its variables are asked about apart.
   * Difference logic covers the atom {@code x - y <= 3} and the shared term {@code x + 1}, but not
   * the shared term {@code x + y}. A theory that covers two shared terms of one sort must accept
   * the equality between them.
   */
  default boolean covers(Term term) {
    return true;
  }

  /**
   * Whether this theory may follow another in a {@link ChainFactory chain}: it is the stronger, and
   * whatever the other deduces from atoms that both cover holds in this one too.
   *
   * <p>By default a theory includes each whose signatures are a part of its own, and each cheaper
   * one of the same signatures, since a costlier alternative is there only to cover more.
   */
  default boolean includes(Theory other) {
    return signatures().containsAll(other.signatures())
        && (signatures().size() > other.signatures().size() || cost() > other.cost());
  }

  /**
   * Whether it would pay to put this theory before one that {@link #includes} it, in a {@link
   * ChainFactory chain}, for a problem that needs only that other theory and has the given atoms.
   */
  default boolean paysAsFilter(List<Term> atoms) {
    return false;
  }

  /**
   * Whether this theory can limit how many values a sort has. A combination then shares every term
   * of the sort with it, since only a theory that sees them all can count them. By default these
   * are the finite sorts of its own signatures.
   */
  default boolean bounds(Sort sort) {
    return signatures().contains(sort.signature())
        && Domains.UNBOUNDED.size(sort) != Domains.INFINITE;
  }

  /**
   * Whether this theory of uninterpreted functions enforces the atoms that {@link
   * dev.entente.api.term.LargeDistinct#constraint} makes. Unless every enabled theory of those
   * functions does, each {@code distinct} is expanded into pairs. Other theories are not asked.
   */
  default boolean enforcesDistinct() {
    return false;
  }

  /**
   * The formula to use in the place of an atom of the input: the atom itself, or an equivalent
   * Boolean combination of atoms that suits the solver better, such as two bounds for an equality.
   * Build it with the rewriter, over the atom's own terms. The atoms of the result must stand for
   * themselves. The solver must still accept the atom.
   */
  default Term encode(Term atom, Rewriter rewriter) {
    return atom;
  }

  /**
   * The simplifications that this theory offers, in the order in which to run them. They run if the
   * input mentions its first signature, even when another theory ends up deciding that.
   */
  default List<Preprocessor> preprocessors() {
    return List.of();
  }

  /**
   * One theory that does the work of this one and of another, if the two can run as one solver:
   * theories that extend the e-graph share a single one in this way. The result has the signatures
   * of both, and can be merged again. The solver merges the theories that it has chosen, asking
   * each of a pair in turn, and combines what is left.
   */
  default Optional<Theory> mergedWith(Theory other) {
    return Optional.empty();
  }

  /**
   * What justifies this theory's inferences in a proof. Without a justifier, those that equality
   * and linear arithmetic do not explain are {@code oracle} steps, in this theory's name.
   */
  default Optional<Justifier> justifier() {
    return Optional.empty();
  }

  /**
   * How this theory interpolates its conflicts and lemmas, if it can. The solver itself
   * interpolates those that follow from congruence or from linear arithmetic. Any other lemma that
   * connects the parts of an interpolation problem needs this, or else is an error that names the
   * theory.
   */
  default Optional<Interpolator> interpolator() {
    return Optional.empty();
  }

  /** A solver at level 0 that knows no atom. */
  TheorySolver newSolver(TheoryContext context);
}
