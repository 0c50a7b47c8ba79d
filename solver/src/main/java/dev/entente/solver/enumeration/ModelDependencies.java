package dev.entente.solver.enumeration;

import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds which parts of a model the value of a term depends on: chiefly the values of declared
 * symbols, such as f and x for {@code f(x) > 0}. Formulas with no dependency in common can be made
 * true or false independently, which {@link Projection} needs to know.
 */
final class ModelDependencies {
  /**
   * Stands for every choice that is not a declared symbol's value: the size of a sort, or what a
   * division by zero or a plugin's partial function gives.
   */
  private static final Object BACKGROUND = new Object();

  private ModelDependencies() {}

  /** The choices that the values of some terms depend on. */
  static Set<Object> of(Collection<Term> terms) {
    Set<Object> choices = new HashSet<>();
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            if (term.symbol() instanceof FunctionSymbol) {
              choices.add(term.symbol());
            }
            if (!isPlain(term)) {
              choices.add(BACKGROUND);
            }
            return term;
          }
        };
    for (Term term : terms) {
      walk.valueOf(term);
    }
    return choices;
  }

  private static boolean isPlain(Term term) {
    Signature signature = term.symbol().signature();
    boolean divides =
        term.is(Arithmetic.DIVIDE) || term.is(Arithmetic.DIV) || term.is(Arithmetic.MOD);
    for (int i = 1; divides && i < term.arity(); i++) {
      if (!term.argument(i).isNumeral() || term.argument(i).number().isZero()) {
        return false;
      }
    }
    return (term.sort().isBool() || term.sort().isNumeric())
        && (term.symbol() instanceof FunctionSymbol function
            ? !function.isInternal()
            : signature.equals(Signatures.CORE) || signature.equals(Signatures.ARITHMETIC));
  }
}
