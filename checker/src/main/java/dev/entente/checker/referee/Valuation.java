package dev.entente.checker.referee;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates terms as one theory sees them: its symbols by their meanings, and whatever is a
 * variable to it by a value from elsewhere.
 */
public abstract class Valuation extends TermWalk<Term> {
  private final List<Signature> signatures;
  private final Model model;

  private Valuation(Theory theory, Model model) {
    this.signatures = theory.signatures();
    this.model = model;
  }

  /** The value of a term that is a variable to the theory. */
  abstract Term variable(Term term);

  /** The value of one of the theory's symbols. */
  Term apply(Term term, List<Term> values) {
    return term.symbol().evaluate(values, model);
  }

  /** Small values by chance, for variables and for the points of declared functions. */
  static Valuation random(Theory theory, SplittableRandom random) {
    int range = 2 + random.nextInt(4);
    Map<Term, Term> points = new HashMap<>();
    return new Valuation(theory, Model.EMPTY) {
      @Override
      Term variable(Term term) {
        long size = Math.min(range, Domains.UNBOUNDED.size(term.sort()));
        return Domains.UNBOUNDED.value(term.sort(), random.nextInt((int) size));
      }

      @Override
      Term apply(Term term, List<Term> values) {
        return term.symbol() instanceof FunctionSymbol
            ? points.computeIfAbsent(Terms.apply(term.symbol(), values), this::variable)
            : super.apply(term, values);
      }
    };
  }

  /**
   * The values in the model that a solver describes.
   *
   * @param literals those that the solver has assumed; they give formulas their truth values
   * @throws IllegalStateException if the description gives a term two values
   */
  public static Valuation described(
      Theory theory, List<Term> literals, Consumer<ModelBuilder> solver) {
    ModelBuilder builder = new ModelBuilder();
    for (Term literal : literals) {
      Term atom = atomOf(literal);
      for (int side = 0; side < 2 && Atoms.equatesFormulas(atom); side++) {
        if (atom.argument(side).isTrue()) {
          builder.assign(atom.argument(1 - side), Terms.bool(!literal.is(Core.NOT)));
        }
      }
    }
    solver.accept(builder);
    return new Valuation(theory, builder.build()) {
      @Override
      Term variable(Term term) {
        return builder.valueOf(term);
      }

      /** A solver may take a witness for a variable, and leave its arguments without values. */
      @Override
      Term apply(Term term, List<Term> values) {
        return term.symbol() instanceof FunctionSymbol symbol && symbol.isInternal()
            ? variable(term)
            : super.apply(term, values);
      }
    };
  }

  /** The atom of an atom or a negated atom. */
  public static Term atomOf(Term literal) {
    return literal.is(Core.NOT) ? literal.argument(0) : literal;
  }

  /** The literal of the opposite sign. */
  public static Term negation(Term literal) {
    return literal.is(Core.NOT) ? literal.argument(0) : Terms.not(literal);
  }

  /** The first of the literals that is false, if any is. */
  public final Optional<Term> falsified(List<Term> literals) {
    for (Term literal : literals) {
      Term atom = atomOf(literal);
      boolean holds =
          atom.is(Core.EQ)
              ? valueOf(atom.argument(0)).equals(valueOf(atom.argument(1)))
              : valueOf(atom).isTrue();
      if (holds == literal.is(Core.NOT)) {
        return Optional.of(literal);
      }
    }
    return Optional.empty();
  }

  @Override
  protected final @Nullable Term enter(Term term) {
    if (term.isNumeral() || term.isTrue() || term.isFalse()) {
      return term;
    }
    boolean own = !term.isVariable() && signatures.contains(term.symbol().signature());
    return own ? null : variable(term);
  }

  @Override
  protected final Term leave(Term term) {
    return apply(term, term.arguments().stream().map(this::known).toList());
  }
}
