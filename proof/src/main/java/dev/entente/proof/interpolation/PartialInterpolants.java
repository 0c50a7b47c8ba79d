package dev.entente.proof.interpolation;

import dev.entente.api.Counter;
import dev.entente.api.Environment;
import dev.entente.api.Literals;
import dev.entente.api.kit.Watchdog;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.refutation.Refutation;
import dev.entente.proof.refutation.Refutation.Clause;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * The propositional rules for partial interpolants (McMillan, "Interpolation and SAT-Based Model
 * Checking"). A clause of the A side gets the disjunction of its literals that belong to B, and a
 * clause of the B side gets true. Resolution on an atom of A joins two partial interpolants by
 * {@code or}, and resolution on an atom of B by {@code and}. A mixed atom has a rule of its own.
 *
 * <p>The partial interpolants of a clause are an array, indexed by cut. A clause is given by its
 * negated literals, which are a conflict.
 */
final class PartialInterpolants {
  private final PartTree tree;
  private final PlacedAtoms atoms;
  private final Counter mixedResolutions;

  PartialInterpolants(PartTree tree, PlacedAtoms atoms, Environment environment) {
    this.tree = tree;
    this.atoms = atoms;
    mixedResolutions = environment.counter("interpolation.mixed_resolutions");
  }

  /**
   * The partial interpolants of a clause that follows from one part, which may mention all its
   * literals.
   */
  Term[] ofClauseIn(int part, List<PlacedLiteral> negated) {
    Term[] partial = new Term[tree.root()];
    Arrays.fill(partial, Terms.TRUE);
    for (int cut = part; cut < tree.root(); cut = tree.parent(cut)) {
      Junction ofB = new Junction(false);
      for (PlacedLiteral literal : negated) {
        if (!tree.isBelow(literal.atom().placement.top(), cut)) {
          ofB.add(Junction.negation(literal.formula()));
        }
      }
      partial[cut] = ofB.toTerm();
    }
    return partial;
  }

  /**
   * The partial interpolants of the resolvent of a clause that refutes a literal, and one that
   * refutes its negation.
   */
  Term[] ofResolvent(PlacedLiteral literal, Term[] ifTrue, Term[] ifFalse) {
    return ofChain(List.of(ifTrue, ifFalse), List.of(literal));
  }

  /** Each step takes the clause so far, which refutes the pivot, and the next antecedent. */
  private Term[] ofChain(List<Term[]> antecedents, List<PlacedLiteral> pivots) {
    Term[] partial = new Term[tree.root()];
    for (int cut = 0; cut < partial.length; cut++) {
      Junction soFar = startedWith(true, antecedents.get(0)[cut]);
      for (int step = 0; step < pivots.size(); step++) {
        PlacedLiteral pivot = pivots.get(step);
        Placement placement = pivot.atom().placement;
        Term next = antecedents.get(step + 1)[cut];
        boolean conjunctive = !tree.isBelow(placement.top(), cut);
        if (placement.isMixed(cut)) {
          soFar = startedWith(true, resolveMixed(pivot, cut, soFar.toTerm(), next));
        } else if (!next.equals(Terms.bool(conjunctive))) {
          if (soFar.conjunctive != conjunctive) {
            soFar = startedWith(conjunctive, soFar.toTerm());
          }
          soFar.add(next);
        }
      }
      partial[cut] = soFar.toTerm();
    }
    return partial;
  }

  private Term resolveMixed(PlacedLiteral pivot, int cut, Term ifTrue, Term ifFalse) {
    mixedResolutions.increment();
    return pivot.holds()
        ? pivot.atom().resolveMixed(cut, ifTrue, ifFalse)
        : pivot.atom().resolveMixed(cut, ifFalse, ifTrue);
  }

  private static Junction startedWith(boolean conjunctive, Term operand) {
    Junction junction = new Junction(conjunctive);
    junction.add(operand);
    return junction;
  }

  /**
   * The partial interpolants of the last clause of a refutation. Its mixed atoms get auxiliary
   * symbols of their own.
   *
   * @param ofLeaf gives the partial interpolants of a clause that is no resolvent, from its negated
   *     literals
   */
  Term[] ofRefutation(
      Refutation refutation, BiFunction<Clause, List<PlacedLiteral>, Term[]> ofLeaf) {
    Map<Integer, PlacedAtom> placed = new HashMap<>();
    IntFunction<PlacedLiteral> literalOf =
        literal ->
            new PlacedLiteral(
                placed.computeIfAbsent(
                    Literals.variable(literal),
                    variable -> atoms.place(refutation.formula(variable))),
                Literals.isPositive(literal));
    List<Term[]> partial = new ArrayList<>();
    for (Clause clause : refutation.clauses()) {
      Watchdog.poll();
      if (clause.origin() == Refutation.Origin.RESOLVED) {
        partial.add(
            ofChain(
                Arrays.stream(clause.antecedents()).mapToObj(partial::get).toList(),
                Arrays.stream(clause.pivots()).mapToObj(literalOf).toList()));
      } else {
        partial.add(
            ofLeaf.apply(
                clause,
                Arrays.stream(clause.literals())
                    .map(Literals::negate)
                    .mapToObj(literalOf)
                    .toList()));
      }
    }
    return partial.get(partial.size() - 1);
  }
}
