package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.smtlib.Parser;
import dev.entente.theory.bv.BitVectors;
import dev.entente.theory.datatypes.Datatype;
import dev.entente.theory.datatypes.DatatypeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.ArrayFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.BitvectorType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;

/**
 * The variables, functions and enumerations of one context, by name. Entente lets a name stand for
 * symbols of several sorts; JavaSMT does not, and its visitors and models rely on that.
 */
final class Vocabulary {
  private final Map<String, FunctionSymbol> functions = new HashMap<>();
  private final Map<String, Sort> enumerations = new HashMap<>();
  private final Map<Sort, FormulaType<?>> types = new HashMap<>();

  Vocabulary() {
    types.put(Sort.BOOL, FormulaType.BooleanType);
    types.put(Sort.INT, FormulaType.IntegerType);
    types.put(Sort.REAL, FormulaType.RationalType);
  }

  /**
   * Records a variable or function, and returns it.
   *
   * @throws IllegalArgumentException if its name has been declared with other sorts
   */
  FunctionSymbol declare(FunctionSymbol function) {
    requireConsistent(function);
    functions.put(function.spelling(), function);
    return function;
  }

  /** Throws as {@link #declare} would. */
  void requireConsistent(FunctionSymbol function) {
    FunctionSymbol known = functions.getOrDefault(function.spelling(), function);
    if (!known.equals(function)) {
      throw new IllegalArgumentException(
          "%s is declared as %s, and cannot also be %s"
              .formatted(function, describe(known.rank()), describe(function.rank())));
    }
  }

  private static String describe(Rank rank) {
    return (rank.parameters().isEmpty() ? "" : rank.parameters() + " -> ") + rank.result();
  }

  /**
   * Makes known to a parser whatever has one of these names. A variable hides an enumeration's
   * element of its name, but is not meant by an operator, such as that of {@code (mod x 2)}.
   *
   * @param operators the names that follow an opening parenthesis
   * @param operands the names that stand elsewhere
   */
  void declareTo(Parser parser, Set<String> operators, Set<String> operands) {
    Set<String> names = Sets.union(operators, operands);
    enumerations.forEach(
        (enumeration, sort) -> {
          Set<String> elements = ((EnumerationFormulaType) typeOf(sort)).getElements();
          if (names.contains(enumeration) || elements.stream().anyMatch(names::contains)) {
            parser.declare(sort);
          }
        });
    List<FunctionSymbol> meant = new ArrayList<>();
    for (String name : names) {
      FunctionSymbol function = functions.get(name);
      if (function != null
          && (operands.contains(name) || !function.rank().parameters().isEmpty())) {
        meant.add(function);
      }
    }
    // A function brings its sorts with their elements, so all those come before the first function.
    meant.forEach(function -> function.rank().parameters().forEach(parser::declare));
    meant.forEach(function -> parser.declare(function.rank().result()));
    meant.forEach(parser::declare);
  }

  /** The sort of a type. An enumeration is declared when it is first met. */
  Sort sortOf(FormulaType<?> type) {
    if (type.isBooleanType()) {
      return Sort.BOOL;
    } else if (type.isNumeralType()) {
      return type.isIntegerType() ? Sort.INT : Sort.REAL;
    } else if (type instanceof BitvectorType bits) {
      return Refusals.translating(() -> BitVectors.sort(bits.getSize()));
    } else if (type instanceof ArrayFormulaType<?, ?> array) {
      return Sort.array(sortOf(array.getIndexType()), sortOf(array.getElementType()));
    } else if (type instanceof EnumerationFormulaType enumeration) {
      return sortOfEnumeration(enumeration);
    }
    throw Refusals.lacking("the type " + type);
  }

  private Sort sortOfEnumeration(EnumerationFormulaType type) {
    Sort sort = enumerations.get(type.getName());
    if (sort == null) {
      DatatypeBuilder builder = new DatatypeBuilder(type.getName());
      type.getElements().forEach(builder::constructor);
      sort = Sort.of(Refusals.translating(builder::build));
    }
    checkArgument(typeOf(sort).equals(type), "%s is declared as %s", type, typeOf(sort));
    return sort;
  }

  /**
   * The type of a sort. An enumeration is declared when it is first met.
   *
   * @throws IllegalArgumentException if JavaSMT has no such type, as for an uninterpreted sort
   */
  FormulaType<?> typeOf(Sort sort) {
    FormulaType<?> type = types.get(sort);
    if (type == null) {
      type = newTypeOf(sort);
      types.put(sort, type);
    }
    return type;
  }

  private FormulaType<?> newTypeOf(Sort sort) {
    if (BitVectors.isBitVector(sort)) {
      return FormulaType.getBitvectorTypeWithSize(BitVectors.width(sort));
    }
    if (sort.isArray()) {
      return FormulaType.getArrayType(
          typeOf(sort.parameters().get(0)), typeOf(sort.parameters().get(1)));
    }
    checkArgument(isEnumeration(sort), "JavaSMT has no type for the sort %s", sort);
    String name = sort.symbol().name();
    checkArgument(
        enumerations.putIfAbsent(name, sort) == null,
        "the enumeration %s is declared with other elements, or in another order",
        name);
    List<String> elements = Lists.transform(Datatype.of(sort).constructors(), Symbol::spelling);
    return FormulaType.getEnumerationType(name, ImmutableSet.copyOf(elements));
  }

  private static boolean isEnumeration(Sort sort) {
    return Datatype.isDatatype(sort)
        && sort.parameters().isEmpty()
        && Datatype.of(sort).constructors().stream().allMatch(Symbol::isValue);
  }
}
