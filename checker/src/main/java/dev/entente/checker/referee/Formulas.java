package dev.entente.checker.referee;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Static methods with which the contract checks take formulas apart: into atoms, subterms and
 * witnesses. A literal is written here as a term, an atom or a negated atom, and not as an int.
 */
public final class Formulas {
  private Formulas() {}

  /** The atom of a literal. */
  public static Term atomOf(Term literal) {
    return literal.is(Core.NOT) ? literal.argument(0) : literal;
  }

  /** The formula of the opposite sign. */
  public static Term negation(Term formula) {
    return formula.is(Core.NOT) ? formula.argument(0) : Terms.not(formula);
  }

  /**
   * The atoms and Boolean constants below a formula's connectives. The equality {@code (= b true)},
   * by which a theory learns the value of a Boolean argument, counts as an atom.
   */
  public static List<Term> atomsOf(Term formula) {
    List<Term> atoms = new ArrayList<>();
    new TermWalk<Term>() {
      @Override
      protected @Nullable Term enter(Term term) {
        boolean isBooleanArgument = term.is(Core.EQ) && term.arguments().contains(Terms.TRUE);
        if (Atoms.isConnective(term) && !isBooleanArgument) {
          return null;
        }
        atoms.add(term);
        return term;
      }

      @Override
      protected Term leave(Term term) {
        return term;
      }
    }.valueOf(formula);
    return atoms;
  }

  /** Whether a term is an application of an internal function. */
  public static boolean isWitness(Term term) {
    return term.symbol() instanceof FunctionSymbol function && function.isInternal();
  }

  /** A builder that has the truth values which the literals give to Boolean arguments. */
  public static ModelBuilder builderWithBooleanArguments(List<Term> literals) {
    ModelBuilder builder = new ModelBuilder();
    for (Term literal : literals) {
      Term atom = atomOf(literal);
      for (int side = 0; side < 2 && Atoms.equatesFormulas(atom); side++) {
        if (atom.argument(side).isTrue()) {
          builder.assign(atom.argument(1 - side), Terms.bool(!literal.is(Core.NOT)));
        }
      }
    }
    return builder;
  }
}
