package dev.entente.proof.interpolation;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.term.Term;
import dev.entente.proof.refutation.Refutation;
import dev.entente.proof.refutation.Refutation.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the partial interpolants of a valid clause, such as a theory's lemma. It takes the first of
 * these ways that works:
 *
 * <ol>
 *   <li>If all literals belong to one part, the clause is an assertion of that part.
 *   <li>A theory interpolates the negated literals, perhaps after a {@link EqualitySplit split} of
 *       an equality between numbers.
 *   <li>If one part may mention all literals, the clause is an assertion of that part.
 *   <li>The negated literals are refuted again in smaller steps, and that refutation is
 *       interpolated. This serves for a lemma that needs several theories, or several cuts.
 * </ol>
 */
final class LemmaInterpolation {
  private final Vocabularies vocabularies;
  private final PlacedAtoms atoms;
  private final PartialInterpolants rules;
  private final TheoryInterpolators theories;
  private final Function<List<Term>, Optional<Refutation>> refuter;
  private final Counter interpolated;
  private final Counter refutedAgain;

  LemmaInterpolation(
      Vocabularies vocabularies,
      PlacedAtoms atoms,
      PartialInterpolants rules,
      TheoryInterpolators theories,
      Function<List<Term>, Optional<Refutation>> refuter,
      Environment environment) {
    this.vocabularies = vocabularies;
    this.atoms = atoms;
    this.rules = rules;
    this.theories = theories;
    this.refuter = refuter;
    interpolated = environment.counter("interpolation.lemmas");
    refutedAgain = environment.counter("interpolation.lemmas_refuted_again");
  }

  /**
   * The partial interpolants of a leaf of a refutation that is valid: a lemma, or a clause of a
   * gate or definition.
   */
  Term[] ofValidClause(Clause clause, List<PlacedLiteral> negated, boolean mayRefuteAgain) {
    Term[] partial = clause.origin() == Refutation.Origin.THEORY ? null : asAssertion(negated);
    return partial != null ? partial : ofLemma(negated, mayRefuteAgain);
  }

  private Term[] ofLemma(List<PlacedLiteral> conflict, boolean mayRefuteAgain) {
    Term[] partial = belongsToOnePart(conflict) ? null : byTheory(conflict);
    partial = partial != null ? partial : asAssertion(conflict);
    if (partial != null) {
      return partial;
    }
    if (!mayRefuteAgain) {
      throw theories.cannotInterpolate(formulasOf(conflict));
    }
    return byRefutingAgain(conflict);
  }

  private static boolean belongsToOnePart(List<PlacedLiteral> conflict) {
    for (PlacedLiteral literal : conflict) {
      PlacedAtom atom = literal.atom();
      if (atom.isMixed() || atom.placement.top() != conflict.get(0).atom().placement.top()) {
        return false;
      }
    }
    return true;
  }

  private Term @Nullable [] asAssertion(List<PlacedLiteral> conflict) {
    int part = vocabularies.commonHome(formulasOf(conflict));
    boolean isMixed = conflict.stream().anyMatch(literal -> literal.atom().isMixed());
    return part < 0 || isMixed ? null : rules.ofClauseIn(part, conflict);
  }

  private Term @Nullable [] byTheory(List<PlacedLiteral> conflict) {
    interpolated.increment();
    Term[] partial = ask(conflict);
    for (int i = 0; partial == null && i < conflict.size(); i++) {
      if (EqualitySplit.needsSplit(conflict.get(i))) {
        partial = new EqualitySplit(conflict, i, vocabularies, atoms, rules).split(this::ask);
      }
    }
    return partial;
  }

  private Term @Nullable [] ask(List<PlacedLiteral> conflict) {
    return theories.interpolate(new ProjectedConflict(conflict, vocabularies));
  }

  /**
   * The literals of the conflict are the assertions of the new refutation. A clause that follows
   * from such a literal becomes a lemma by keeping the literal's negation, to the very end.
   */
  private Term[] byRefutingAgain(List<PlacedLiteral> conflict) {
    refutedAgain.increment();
    List<Term> literals = formulasOf(conflict);
    return rules.ofRefutation(
        refuter.apply(literals).orElseThrow(() -> theories.cannotInterpolate(literals)),
        (clause, negated) -> {
          if (clause.origin() != Refutation.Origin.ASSERTED) {
            return ofValidClause(clause, negated, false);
          }
          List<PlacedLiteral> withAssertion = new ArrayList<>(negated);
          withAssertion.add(conflict.get(clause.derivation().assertion()));
          return ofLemma(withAssertion, false);
        });
  }

  private static List<Term> formulasOf(List<PlacedLiteral> literals) {
    return literals.stream().map(PlacedLiteral::formula).toList();
  }
}
