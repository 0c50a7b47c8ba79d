package dev.entente.integration.differential;

import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Turns generated terms into SMTInterpol's, which has no arrays with a finite index sort. Each term
 * becomes a list of terms, its <em>lanes</em>. An array with a finite index has the lanes of all
 * its elements, one after another; any other array has an array for each lane of its elements.
 */
final class Lanes {
  private static final String DIVISIBLE = "(_ divisible ";

  private final Script script;
  private final boolean declaredSortsAreInt;
  private final Set<String> declared = new HashSet<>();
  private final Map<Expr, List<Term>> translated = new HashMap<>();

  /** Declared sorts can be read as Int, over which SMTInterpol allows constant arrays. */
  Lanes(Script script, boolean declaredSortsAreInt) {
    this.script = script;
    this.declaredSortsAreInt = declaredSortsAreInt;
  }

  /** Whether arrays with the given index type can be translated. */
  static boolean canIndex(Type type) {
    return type.isFinite() || type.parts().noneMatch(t -> t.isArray() && t.index().isFinite());
  }

  Term formula(Expr formula) {
    return of(formula).get(0);
  }

  private List<Term> of(Expr term) {
    List<Term> lanes = translated.get(term);
    if (lanes == null) {
      lanes = translate(term, term.arguments().stream().map(this::of).toList());
      translated.put(term, lanes);
    }
    return lanes;
  }

  private List<Term> translate(Expr term, List<List<Term>> arguments) {
    Term[] flat = arguments.stream().flatMap(List::stream).toArray(Term[]::new);
    return switch (term.kind()) {
      case DATATYPE -> throw new UnsupportedOperationException("no datatype has lanes");
      case NUMBER -> List.of(number(term));
      case LET -> arguments.get(1);
      case DECLARED -> declared(term, flat);
      case STANDARD ->
          switch (term.head()) {
            case "=", "distinct" -> List.of(compare(term.head().equals("="), arguments));
            case "ite" -> ite(flat[0], arguments.get(1), arguments.get(2));
            case "select" -> select(term.argument(0).type(), arguments.get(0), arguments.get(1));
            case "store" ->
                store(term.type(), arguments.get(0), arguments.get(1), arguments.get(2));
            case "const" -> constant(term.type(), arguments.get(0));
            default -> List.of(standard(term.head(), flat));
          };
    };
  }

  private Term standard(String head, Term[] arguments) {
    if (!head.startsWith(DIVISIBLE)) {
      return script.term(head, arguments);
    }
    String[] divisor = {head.substring(DIVISIBLE.length(), head.length() - 1)};
    return script.term("divisible", divisor, null, arguments);
  }

  private Term number(Expr number) {
    String size = number.numerator().abs().toString();
    Term value =
        number.type().equals(Type.INT)
            ? script.numeral(size)
            : script.term(
                "/", script.decimal(size + ".0"), script.decimal(number.denominator() + ".0"));
    return number.numerator().signum() < 0 ? script.term("-", value) : value;
  }

  private List<Term> declared(Expr term, Term[] arguments) {
    List<Term> lanes = new ArrayList<>();
    for (Sort sort : sorts(term.type())) {
      String name = term.head() + "_" + lanes.size();
      if (declared.add(name)) {
        Sort[] parameters = Arrays.stream(arguments).map(Term::getSort).toArray(Sort[]::new);
        script.declareFun(name, parameters, sort);
      }
      lanes.add(script.term(name, arguments));
    }
    return lanes;
  }

  private List<Sort> sorts(Type type) {
    if (type.isDeclared() && declaredSortsAreInt) {
      return sorts(Type.INT);
    }
    if (type.isDeclared() && declared.add(type.name())) {
      script.declareSort(type.name(), 0);
    }
    if (!type.isArray()) {
      return List.of(script.sort(type.name()));
    }
    List<Sort> elements = sorts(type.element());
    if (type.index().isFinite()) {
      return forEachIndex(type, elements);
    }
    Sort index = sorts(type.index()).get(0);
    return elements.stream().map(element -> script.sort("Array", index, element)).toList();
  }

  /** All lanes of a finite type are Boolean, so its values are the numbers of that many bits. */
  private int indexCount(Type array) {
    return 1 << sorts(array.index()).size();
  }

  private <T> List<T> forEachIndex(Type array, List<T> element) {
    return Collections.nCopies(indexCount(array), element).stream().flatMap(List::stream).toList();
  }

  private Term hasValue(List<Term> bits, int value) {
    IntFunction<Term> bit = i -> script.term((value >> i & 1) == 1 ? "true" : "false");
    return equal(bits, lanes(bits.size(), bit));
  }

  private List<Term> elementAt(Type type, List<Term> array, int value) {
    int width = array.size() / indexCount(type);
    return array.subList(value * width, (value + 1) * width);
  }

  private List<Term> select(Type type, List<Term> array, List<Term> index) {
    if (!type.index().isFinite()) {
      return lanes(array.size(), i -> script.term("select", array.get(i), index.get(0)));
    }
    List<Term> element = elementAt(type, array, 0);
    for (int value = 1; value < indexCount(type); value++) {
      element = ite(hasValue(index, value), elementAt(type, array, value), element);
    }
    return element;
  }

  private List<Term> store(Type type, List<Term> array, List<Term> index, List<Term> element) {
    if (!type.index().isFinite()) {
      return lanes(
          array.size(), i -> script.term("store", array.get(i), index.get(0), element.get(i)));
    }
    List<Term> stored = new ArrayList<>();
    for (int value = 0; value < indexCount(type); value++) {
      stored.addAll(ite(hasValue(index, value), element, elementAt(type, array, value)));
    }
    return stored;
  }

  private List<Term> constant(Type type, List<Term> element) {
    if (type.index().isFinite()) {
      return forEachIndex(type, element);
    }
    List<Sort> sorts = sorts(type);
    return lanes(sorts.size(), i -> script.term("const", null, sorts.get(i), element.get(i)));
  }

  private List<Term> ite(Term condition, List<Term> then, List<Term> otherwise) {
    return lanes(then.size(), i -> script.term("ite", condition, then.get(i), otherwise.get(i)));
  }

  private Term compare(boolean equal, List<List<Term>> sides) {
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      for (int j = 0; j < i; j++) {
        Term same = equal(sides.get(i), sides.get(j));
        pairs.add(equal ? same : script.term("not", same));
      }
    }
    return all(pairs);
  }

  private Term equal(List<Term> one, List<Term> other) {
    return all(lanes(one.size(), i -> script.term("=", one.get(i), other.get(i))));
  }

  private Term all(List<Term> formulas) {
    return formulas.size() == 1
        ? formulas.get(0)
        : script.term("and", formulas.toArray(Term[]::new));
  }

  private static List<Term> lanes(int count, IntFunction<Term> lane) {
    return IntStream.range(0, count).mapToObj(lane).toList();
  }
}
