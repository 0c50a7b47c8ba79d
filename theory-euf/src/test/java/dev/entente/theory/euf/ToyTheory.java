package dev.entente.theory.euf;

import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.theory.euf.extension.EGraph;
import dev.entente.theory.euf.extension.EGraphTheory;
import dev.entente.theory.euf.extension.Extension;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A theory that is its own signature, and whose extension a test supplies. Its symbols take any
 * arguments and give the sort {@code U}. Those without arguments are values.
 */
record ToyTheory(String name, BiFunction<EGraph, TheoryContext, Extension> extension)
    implements EGraphTheory, Signature {
  private record ToySymbol(String spelling, Signature signature) implements Symbol {
    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(given, Fixtures.U);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return values.isEmpty() ? Terms.apply(this) : model.lookUp(this, values);
    }
  }

  /** A theory whose extension overrides nothing. */
  static ToyTheory plain(String name) {
    return new ToyTheory(name, (graph, context) -> new Extension() {});
  }

  Term apply(String spelling, Term... arguments) {
    return Terms.apply(new ToySymbol(spelling, this), arguments);
  }

  @Override
  public List<Signature> signatures() {
    return List.of(this);
  }

  @Override
  public List<Symbol> symbols() {
    return List.of();
  }

  @Override
  public boolean isValue(Term term) {
    return term.arity() == 0 && term.belongsTo(this);
  }

  @Override
  public Extension newExtension(EGraph graph, TheoryContext context) {
    return extension.apply(graph, context);
  }
}
