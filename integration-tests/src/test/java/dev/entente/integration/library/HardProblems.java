package dev.entente.integration.library;

import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems that take a search many conflicts. */
final class HardProblems {
  private HardProblems() {}

  /** Random clauses of three literals, so many that about half of the problems have a model. */
  static Term randomClauses(int variables, long seed) {
    Random random = new Random(seed);
    Supplier<Term> literal =
        () -> {
          Term variable = Terms.constant("v" + random.nextInt(variables), Sort.BOOL);
          return random.nextBoolean() ? variable : Terms.not(variable);
        };
    return Terms.and(
        Stream.generate(() -> Terms.or(literal.get(), literal.get(), literal.get()))
            .limit(variables * 43L / 10)
            .toArray(Term[]::new));
  }

  /** One pigeon more than there are holes, over declared Boolean constants. */
  static Term pigeons(int holes) {
    return over(holes, (pigeon, hole) -> Terms.constant("p" + pigeon + "_" + hole, Sort.BOOL));
  }

  /** The same over Boolean constants such as a theory makes for its own use. */
  static Term internalPigeons(int holes) {
    return over(
        holes,
        (pigeon, hole) ->
            Terms.apply(FunctionSymbol.internal("p" + pigeon + "_" + hole, List.of(), Sort.BOOL)));
  }

  /** The same over equalities with constants for the holes, whose symmetry preprocessing breaks. */
  static Term symmetricPigeons(int holes) {
    Sort sort = Sort.of(SortSymbol.declare("Hole", 0));
    return over(
        holes,
        (pigeon, hole) ->
            Terms.eq(Terms.constant("p" + pigeon, sort), Terms.constant("h" + hole, sort)));
  }

  private static Term over(int holes, BiFunction<Integer, Integer, Term> sits) {
    List<Term> clauses = new ArrayList<>();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int one = pigeon;
      clauses.add(
          Terms.or(
              IntStream.range(0, holes).mapToObj(h -> sits.apply(one, h)).toArray(Term[]::new)));
      for (int other = 0; other < one; other++) {
        for (int hole = 0; hole < holes; hole++) {
          clauses.add(Terms.not(Terms.and(sits.apply(one, hole), sits.apply(other, hole))));
        }
      }
    }
    return Terms.and(clauses.toArray(Term[]::new));
  }
}
