package dev.entente.checker;

import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.checker.referee.Formulas;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Notices when a solver leaves a part of its work to other theories, as one with a length function
 * leaves the lengths to arithmetic. From then on its model is only a part of the whole, and its
 * literals need not hold in that part alone.
 */
final class DelegationDetector {
  private final Theory theory;
  private final Set<Term> argumentsOfOwnTerms = new HashSet<>();

  /** Has visited every term that the solver was given. */
  private final TermWalk<Term> given =
      new TermWalk<>() {
        @Override
        protected Term leave(Term term) {
          return term;
        }
      };

  /** Collects the arguments of the solver's own terms. It does not look inside a foreign term. */
  private final TermWalk<Term> seen =
      new TermWalk<>() {
        @Override
        protected int childCount(Term term) {
          return Ownership.interprets(theory, term) ? term.arity() : 0;
        }

        @Override
        protected Term leave(Term term) {
          if (Ownership.interprets(theory, term)) {
            argumentsOfOwnTerms.addAll(term.arguments());
          }
          return term;
        }
      };

  private boolean delegates;

  DelegationDetector(Theory theory) {
    this.theory = theory;
  }

  boolean hasOccurred() {
    return delegates;
  }

  void noteRegistered(Term atom) {
    given.valueOf(atom);
    atom.arguments().forEach(seen::valueOf);
  }

  void noteShared(Term term) {
    given.valueOf(term);
    seen.valueOf(term);
  }

  /** The solver asks for an atom, which is then registered with it. */
  void noteAtom(Term atom) {
    delegates =
        delegates
            || Ownership.isForeignPredicate(theory, atom)
            || atom.arguments().stream().anyMatch(this::needsAnotherTheory);
  }

  /** The solver states a formula, and is not told of the atoms that are other theories'. */
  void noteFormula(Term formula) {
    for (Term atom : Formulas.atomsOf(formula)) {
      delegates |= Ownership.isForeignAtom(theory, atom) && !Formulas.isWitness(atom);
      delegates |= hasFormulaAsArgument(atom) || definesByForeignFunction(atom);
      noteAtom(atom);
    }
  }

  void noteRequestForValue() {
    delegates = true;
  }

  /**
   * Whether an atom of a lemma applies one of the solver's symbols to a compound formula. The lemma
   * can then leave the truth of that formula to the engine and to the other theories.
   */
  private boolean hasFormulaAsArgument(Term atom) {
    return atom.subterms().stream()
        .filter(part -> Ownership.interprets(theory, part))
        .flatMap(part -> part.arguments().stream())
        .anyMatch(argument -> argument.sort().isBool() && isForeignApplication(argument));
  }

  /**
   * Whether an atom equates one of the solver's terms with another theory's application that is no
   * argument of such a term. The solver may have been given that application, yet only because a
   * second solver of its theory has made the same lemma before.
   */
  private boolean definesByForeignFunction(Term atom) {
    return atom.is(Core.EQ)
        && atom.arguments().stream().anyMatch(side -> Ownership.interprets(theory, side))
        && atom.arguments().stream()
            .anyMatch(side -> isForeignApplication(side) && !argumentsOfOwnTerms.contains(side));
  }

  /**
   * Whether the argument of an atom applies another theory's function for the sake of its meaning:
   * the solver has made the application itself, or it is a sum over the solver's own terms, such as
   * {@code 1 + length(tail)}. A foreign term that the solver merely passes on is a variable.
   */
  private boolean needsAnotherTheory(Term argument) {
    List<Term> parts = argument.subterms();
    boolean computesWithOwnTerms =
        argument.sort().isNumeric()
            && isForeignApplication(argument)
            && parts.stream().anyMatch(part -> Ownership.interprets(theory, part))
            && !theory.signatures().contains(Signatures.ARITHMETIC);
    return computesWithOwnTerms
        || parts.stream().anyMatch(part -> isForeignApplication(part) && !given.hasVisited(part));
  }

  private boolean isForeignApplication(Term term) {
    return term.arity() > 0 && !Ownership.interprets(theory, term) && !Formulas.isWitness(term);
  }
}
