package dev.entente.theory.datatypes;

import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/** The predicate {@code (_ is C)} of a constructor. */
final class Tester extends DatatypeSymbol {
  static final String SPELLING = "is";

  private final Constructor constructor;
  private final List<String> indices;

  Tester(Constructor constructor) {
    super(
        constructor.datatype().declaration(),
        SPELLING,
        Rank.uniform(1, constructor.rank().result(), Sort.BOOL));
    this.constructor = constructor;
    this.indices = List.of(constructor.spelling());
  }

  Constructor constructor() {
    return constructor;
  }

  @Override
  public List<String> indices() {
    return indices;
  }

  @Override
  public Symbol instantiate(Rank instance) {
    return Datatype.of(instance.parameters().get(0)).constructor(constructor.spelling()).tester();
  }

  @Override
  public Term evaluate(List<Term> values, Model model) {
    return Terms.bool(values.get(0).is(constructor));
  }

  @Override
  public Term rewrite(Term application, Rewriter rewriter) {
    Term argument = application.argument(0);
    if (!rewriter.simplifies()) {
      return application;
    }
    if (argument.symbol() instanceof Constructor) {
      return Terms.bool(argument.is(constructor));
    }
    if (constructor.datatype().constructors().size() == 1) {
      return Terms.TRUE;
    }
    return constructor.selectors().isEmpty()
        ? rewriter.apply(Core.EQ, argument, Terms.apply(constructor))
        : application;
  }
}
