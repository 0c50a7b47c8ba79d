package dev.entente.checker.referee;

import dev.entente.api.internal.Ownership;
import dev.entente.api.internal.Subterms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Draws small random models, in which the contract checker looks for a counterexample to what a
 * theory has claimed. A model is given by its <em>points</em>, as for {@link Model#of}: the values
 * of constants, and of functions at the arguments that occur, such as {@code x = 1} and {@code f(1)
 * = 0}.
 *
 * <p>A theory's own symbol may also take its value from the model, with {@link Model#lookUp}. Such
 * points are not drawn, and keep their default values. A random table could break axioms that
 * {@link Symbol#evaluate} does not show, such as the transitivity of a partial order. The exception
 * is a function, such as the length of a list, in a formula with another theory's atom: its values
 * are drawn, because they are what ties the two theories together.
 */
public final class RandomModels {
  private static final int DRAWS = 24;

  /**
   * The number of draws if there are few formulas and they have another theory's atoms. No fresh
   * solver can judge such atoms, so a random model is the only way to a counterexample.
   */
  private static final int DRAWS_WITH_FOREIGN_ATOMS = 200;

  private static final int FEW_FORMULAS = 5;

  private final Theory theory;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Draws for the formulas of the given theory, in the same way in every run. */
  public RandomModels(Theory theory) {
    this.theory = theory;
  }

  /** The points of some interpretations of the formulas. They are drawn as they are consumed. */
  public Stream<Map<Term, Term>> pointsFor(List<Term> formulas) {
    return draws(formulas).map(draw -> draw.pointsOf(formulas));
  }

  /** The models of some interpretations, less those that are already seen to falsify a formula. */
  Stream<Model> candidatesFor(List<Term> formulas) {
    return draws(formulas)
        .filter(draw -> draw.maySatisfy(formulas))
        .map(draw -> modelOf(draw.pointsOf(formulas)));
  }

  private Stream<Draw> draws(List<Term> formulas) {
    boolean hasForeignAtom =
        formulas.stream()
            .flatMap(formula -> Formulas.atomsOf(formula).stream())
            .anyMatch(atom -> Ownership.isForeignPredicate(theory, atom));
    List<Rational> boundaries = numbersNearNumerals(formulas);
    return Stream.generate(() -> new Draw(hasForeignAtom, boundaries))
        .limit(
            hasForeignAtom && formulas.size() <= FEW_FORMULAS ? DRAWS_WITH_FOREIGN_ATOMS : DRAWS);
  }

  /** The model that lists the given points. */
  public static Model modelOf(Map<Term, Term> points) {
    return Model.of(points, Domains.UNBOUNDED);
  }

  /**
   * The numerals of the formulas, their neighbours, and -1. A counterexample to a wrong bound is
   * likely to lie at the bound's numeral, or next to it.
   */
  private static List<Rational> numbersNearNumerals(List<Term> formulas) {
    Set<Rational> numbers = new LinkedHashSet<>(List.of(Rational.ONE.negate()));
    for (Term term : Subterms.of(formulas)) {
      if (term.isNumeral()) {
        Rational number = term.number();
        numbers.addAll(List.of(number.subtract(Rational.ONE), number, number.add(Rational.ONE)));
      }
    }
    return List.copyOf(numbers);
  }

  /** Evaluates terms from the leaves up, and draws each point when it is first needed. */
  private final class Draw extends TermWalk<Term> {
    private final boolean drawsOpenPoints;
    private final List<Rational> boundaries;
    private final boolean usesBoundaries = random.nextBoolean();
    private final int valuesPerSort = 2 + random.nextInt(4);
    private final Map<Term, Term> points = new LinkedHashMap<>();

    Draw(boolean drawsOpenPoints, List<Rational> boundaries) {
      this.drawsOpenPoints = drawsOpenPoints;
      this.boundaries = boundaries;
    }

    /** An open point that is drawn later can change a value that has been computed. */
    boolean maySatisfy(List<Term> formulas) {
      return drawsOpenPoints || formulas.stream().allMatch(formula -> valueOf(formula).isTrue());
    }

    Map<Term, Term> pointsOf(List<Term> formulas) {
      formulas.forEach(this::valueOf);
      return points;
    }

    @Override
    protected Term leave(Term term) {
      Symbol symbol = term.symbol();
      List<Term> arguments = term.arguments().stream().map(this::known).toList();
      if (symbol instanceof FunctionSymbol) {
        return pointAt(symbol, arguments);
      }
      if (!drawsOpenPoints || symbol instanceof Core || term.belongsTo(Signatures.ARITHMETIC)) {
        return symbol.evaluate(arguments, Model.EMPTY);
      }
      if (!term.sort().isBool()) {
        pointAt(symbol, arguments);
      }
      return symbol.evaluate(arguments, modelOf(points));
    }

    private Term pointAt(Symbol symbol, List<Term> arguments) {
      return points.computeIfAbsent(Terms.apply(symbol, arguments), point -> value(point.sort()));
    }

    private Term value(Sort sort) {
      if (sort.isNumeric() && usesBoundaries && random.nextInt(4) > 0) {
        Rational number = boundaries.get(random.nextInt(boundaries.size()));
        if (sort.isInt()) {
          return Terms.numeral(number.floor(), sort);
        }
        return Terms.real(random.nextInt(4) > 0 ? number : number.add(Rational.of(1, 2)));
      }
      long count = Math.min(valuesPerSort, Domains.UNBOUNDED.size(sort));
      return Domains.UNBOUNDED.value(sort, random.nextInt((int) count));
    }
  }
}
