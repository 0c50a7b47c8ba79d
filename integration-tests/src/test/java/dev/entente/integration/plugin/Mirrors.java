package dev.entente.integration.plugin;

import dev.entente.api.term.AbstractValue;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/**
 * The sort {@code Shape} and the function {@code mirror}: a shape is the mirror image of its mirror
 * image, and is never its own. There are infinitely many shapes.
 */
final class Mirrors implements Signature {
  static final Mirrors SIGNATURE = new Mirrors();
  static final Sort SHAPE = Sort.of(SortSymbol.of("Shape", 0, SIGNATURE));

  enum Operation implements Symbol {
    MIRROR;

    @Override
    public String spelling() {
      return "mirror";
    }

    @Override
    public Signature signature() {
      return SIGNATURE;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(List.of(SHAPE), SHAPE);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return shape(((AbstractValue) values.get(0).symbol()).index() ^ 1);
    }
  }

  private Mirrors() {}

  /** The shapes are numbered so that 2n and 2n + 1 mirror each other. */
  static Term shape(int number) {
    return Terms.apply(new AbstractValue(SHAPE, number));
  }

  @Override
  public String name() {
    return "mirrors";
  }

  @Override
  public List<SortSymbol> sorts() {
    return List.of(SHAPE.symbol());
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Operation.MIRROR);
  }
}
