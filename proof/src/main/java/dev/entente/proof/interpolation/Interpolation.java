package dev.entente.proof.interpolation;

import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.proof.refutation.Refutation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Computes the interpolants of a tree of parts from one refutation.
 *
 * <p>Each clause of the refutation gets a <em>partial interpolant</em> for each cut: an interpolant
 * of the problem in which the clause's literals are also assumed false, each on the side that it
 * {@link Placement belongs to}. Those of the empty clause are the result, once they are {@link
 * Simplification simplified}. {@link PartialInterpolants} has the rules for assertions and
 * resolution, and {@link LemmaInterpolation} turns to the theories for their lemmas.
 */
public final class Interpolation {
  private final Vocabularies vocabularies;
  private final PlacedAtoms atoms;
  private final PartialInterpolants rules;
  private final LemmaInterpolation lemmas;
  private final TheoryInterpolators theories;

  /**
   * Prepares for one tree of parts.
   *
   * @param formulas the assertions of each part, from which its vocabulary is taken
   * @param running the theories that have found the refutation
   * @param refuter refutes the negated literals of a lemma in smaller steps, each by a single
   *     theory
   */
  public Interpolation(
      PartTree tree,
      List<List<Term>> formulas,
      List<Theory> running,
      Function<List<Term>, Optional<Refutation>> refuter,
      Environment environment) {
    vocabularies = new Vocabularies(tree, formulas);
    theories = new TheoryInterpolators(running);
    atoms = new PlacedAtoms(vocabularies, theories);
    rules = new PartialInterpolants(tree, atoms, environment);
    lemmas = new LemmaInterpolation(vocabularies, atoms, rules, theories, refuter, environment);
  }

  /**
   * The interpolant of each cut.
   *
   * @param partsOfAssertions the part of each assertion, by the number that the refutation uses
   * @throws dev.entente.api.UnsupportedFeatureException if a theory that is needed cannot
   *     interpolate
   */
  public List<Term> of(Refutation refutation, int[] partsOfAssertions) {
    Term[] found =
        rules.ofRefutation(
            refutation,
            (clause, negated) ->
                clause.origin() == Refutation.Origin.ASSERTED
                    ? rules.ofClauseIn(partsOfAssertions[clause.derivation().assertion()], negated)
                    : lemmas.ofValidClause(clause, negated, true));
    Presentation presentation = new Presentation(theories);
    Map<Term, Term> simplified = new HashMap<>();
    return Arrays.stream(found)
        .map(formula -> simplified.computeIfAbsent(formula, Simplification::of))
        .map(presentation::valueOf)
        .toList();
  }
}
