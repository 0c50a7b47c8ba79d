package dev.entente.javasmt;

import com.google.common.collect.Lists;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites a term to the form that JavaSMT's visitors assume. SMT-LIB lets {@code xor}, {@code =>},
 * {@code =}, comparisons, subtraction and division take any number of arguments; here they take
 * two. Equality and {@code ite} are Core's, although the rewriting of bit-vectors has its own.
 */
final class VisitableForm extends TermTransformation {
  private static final Set<Symbol> CHAINABLE =
      Set.of(Core.EQ, Arithmetic.LT, Arithmetic.LE, Arithmetic.GT, Arithmetic.GE);
  private static final Set<Symbol> LEFT_ASSOCIATIVE =
      Set.of(Core.XOR, Arithmetic.SUBTRACT, Arithmetic.DIVIDE, Arithmetic.DIV);

  @Override
  protected Term leave(Term original) {
    Term term = super.leave(original);
    Symbol symbol = term.symbol();
    if (term.arity() == 1 && term.is(Core.XOR)) {
      return term.argument(0);
    }
    if (term.arity() > 1 && !(symbol instanceof Core || symbol instanceof FunctionSymbol)) {
      for (Core core : List.of(Core.EQ, Core.ITE)) {
        if (symbol.spelling().equals(core.spelling())) {
          return Terms.apply(core, term.arguments());
        }
      }
    }
    return term.arity() > 2 ? inPairs(term, symbol, term.arguments()) : term;
  }

  private static Term inPairs(Term term, Symbol symbol, List<Term> arguments) {
    if (CHAINABLE.contains(symbol)) {
      List<Term> links = new ArrayList<>();
      for (int i = 1; i < arguments.size(); i++) {
        links.add(Terms.apply(symbol, arguments.get(i - 1), arguments.get(i)));
      }
      return Terms.and(links);
    }
    if (LEFT_ASSOCIATIVE.contains(symbol)) {
      return arguments.stream()
          .reduce((left, next) -> Terms.apply(symbol, left, next))
          .orElseThrow();
    }
    if (term.is(Core.IMPLIES)) {
      return Lists.reverse(arguments).stream()
          .reduce((conclusion, premise) -> Terms.implies(premise, conclusion))
          .orElseThrow();
    }
    return term;
  }
}
