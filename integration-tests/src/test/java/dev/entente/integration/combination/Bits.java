package dev.entente.integration.combination;

import dev.entente.api.term.ArrayAccess;
import dev.entente.api.term.ConstantArray;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Turns formulas over arrays and functions into propositional ones, by giving each declared sort a
 * fixed number of bits. An array or function is the bits of all its cells. A model of the result is
 * a model of the formula, found with no theory's help.
 */
final class Bits {
  private final int declaredWidth;
  private final Map<Term, List<Term>> encoded = new HashMap<>();

  Bits(int declaredWidth) {
    this.declaredWidth = declaredWidth;
  }

  Term encode(Term formula) {
    return of(formula).get(0);
  }

  private int width(Sort sort) {
    if (sort.isArray()) {
      return width(sort.parameters().get(1)) << width(sort.parameters().get(0));
    }
    return sort.isBool() ? 1 : declaredWidth;
  }

  private List<Term> of(Term term) {
    List<Term> bits = encoded.get(term);
    if (bits == null) {
      bits = apply(term, term.arguments().stream().map(this::of).toList());
      encoded.put(term, bits);
    }
    return bits;
  }

  private List<Term> apply(Term term, List<List<Term>> arguments) {
    int width = width(term.sort());
    if (term.symbol() instanceof FunctionSymbol symbol) {
      List<Term> key = arguments.stream().flatMap(List::stream).toList();
      List<Term> table =
          bits(width << key.size(), i -> Terms.constant(symbol.spelling() + "." + i, Sort.BOOL));
      return cell(table, key);
    }
    if (term.symbol() instanceof ConstantArray) {
      return bits(width, i -> arguments.get(0).get(i % arguments.get(0).size()));
    }
    if (term.is(ArrayAccess.SELECT)) {
      return cell(arguments.get(0), arguments.get(1));
    }
    if (term.is(ArrayAccess.STORE)) {
      List<Term> element = arguments.get(2);
      return bits(
          width,
          i ->
              Terms.ite(
                  is(arguments.get(1), i / element.size()),
                  element.get(i % element.size()),
                  arguments.get(0).get(i)));
    }
    if (term.is(Core.EQ)) {
      List<Term> left = arguments.get(0);
      return List.of(all(left.size(), i -> Terms.eq(left.get(i), arguments.get(1).get(i))));
    }
    return List.of(Terms.apply(term.symbol(), arguments.stream().map(one -> one.get(0)).toList()));
  }

  /** The first bit of an index is its lowest. */
  private static Term is(List<Term> index, int value) {
    return all(index.size(), i -> (value >> i & 1) == 1 ? index.get(i) : Terms.not(index.get(i)));
  }

  private static List<Term> cell(List<Term> table, List<Term> index) {
    if (index.isEmpty()) {
      return table;
    }
    int last = index.size() - 1;
    List<Term> low = cell(table.subList(0, table.size() / 2), index.subList(0, last));
    List<Term> high = cell(table.subList(table.size() / 2, table.size()), index.subList(0, last));
    return bits(low.size(), i -> Terms.ite(index.get(last), high.get(i), low.get(i)));
  }

  private static Term all(int count, IntFunction<Term> bit) {
    return Terms.apply(Core.AND, bits(count, bit));
  }

  private static List<Term> bits(int count, IntFunction<Term> bit) {
    return IntStream.range(0, count).mapToObj(bit).toList();
  }
}
