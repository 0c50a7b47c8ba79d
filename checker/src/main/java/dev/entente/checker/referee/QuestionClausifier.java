package dev.entente.checker.referee;

import dev.entente.api.Literals;
import dev.entente.api.internal.Abbreviations;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;

/**
 * Turns formulas into literals and clauses for the fresh solvers that the {@link Referee} starts:
 * both the formulas that the referee asks about, and the lemmas that such a solver then makes.
 */
abstract class QuestionClausifier extends LemmaClausifier {
  private final Abbreviations abbreviations = new Abbreviations();

  QuestionClausifier(Theory theory, Options options) {
    super(theory, options);
  }

  /**
   * The literal of a formula of the question. The solver is told of any equality, as a combination
   * would tell it; but of another theory's predicate only if it asks for that atom itself.
   */
  final int literalOfQuestion(Term formula) {
    Term atom = Formulas.atomOf(formula);
    if (atom.is(Core.EQ) || !abbreviations.isPlainAtom(atom)) {
      return literal(formula);
    }
    return Literals.negateUnless(!formula.is(Core.NOT), atomOrStandIn(atom));
  }
}
