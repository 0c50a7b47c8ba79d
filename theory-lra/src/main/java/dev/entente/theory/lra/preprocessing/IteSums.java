package dev.entente.theory.lra.preprocessing;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermTransformation;
import dev.entente.api.option.Option;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.LinearForm;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Goal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes each {@code ite} of two numerals in a sum with the <em>indicator</em> of its condition,
 * {@code ite(c, 1, 0)}. So {@code ite(c, 7, 2)} becomes {@code 2 + 5 * ite(c, 1, 0)}. All sums then
 * share one variable for each condition, and opposite terms cancel.
 *
 * <p>Each indicator is asserted to lie between 0 and 1. The simplex then knows the range of a sum
 * before any condition is decided, and its bound propagation acts on the sum as on a pseudo-Boolean
 * constraint. A comparison that is always true, always false, or a short clause is replaced by
 * that. A long clause is stated beside its comparison, which may be part of a counting argument.
 */
final class IteSums implements TermPass {
  static final Option<Boolean> ENABLED =
      Option.flag(
          "lra.ite-sums",
          true,
          "In sums, write each ite of two numerals as a multiple of a 0/1 variable that all uses of its condition share.");

  /** A shorter sum may be a difference constraint, and must remain one. */
  private static final int MIN_SUMMANDS = 3;

  private static final int MIN_CHOICES = 2;

  /** A clause of at most so many literals takes the place of its comparison. */
  private static final int MAX_REPLACING_CLAUSE = 3;

  @Override
  public void run(Goal goal, Occurrences occurrences) {
    if (!goal.options().get(ENABLED)
        || !goal.rewriter().simplifies()
        || occurrences.numericItes().size() < MIN_CHOICES) {
      return;
    }
    Sharing sharing = new Sharing(goal.rewriter());
    List<Term> formulas = new ArrayList<>();
    for (Term formula : goal.formulas()) {
      formulas.add(sharing.valueOf(formula));
    }
    if (sharing.sums == 0) {
      return;
    }
    for (Term indicator : sharing.indicators) {
      formulas.add(Terms.ge(indicator, Terms.numeral(Rational.ZERO, indicator.sort())));
      formulas.add(Terms.le(indicator, Terms.numeral(Rational.ONE, indicator.sort())));
    }
    formulas.addAll(sharing.equivalences);
    goal.counter("lra.ite_sums").add(sharing.sums);
    goal.replace(formulas);
  }

  /** Whether a term is an {@code ite} of two numerals. */
  private static boolean isChoice(Term term) {
    return term.is(Core.ITE) && term.argument(1).isNumeral() && term.argument(2).isNumeral();
  }

  /** Rebuilds the formulas from the leaves up, with indicators in the sides of their atoms. */
  private static final class Sharing extends TermTransformation {
    private final Rewriter rewriter;
    private final Set<Term> indicators = new LinkedHashSet<>();

    /** The choices, and the linear terms that have one as a summand. */
    private final TermIndex withChoice = new TermIndex();

    /** Each says that a comparison is equivalent to its long clause. */
    private final List<Term> equivalences = new ArrayList<>();

    private int sums;

    Sharing(Rewriter rewriter) {
      this.rewriter = rewriter;
    }

    @Override
    protected Term leave(Term term) {
      Term image = super.leave(term);
      if (!image.equals(term)) {
        image = image.symbol().rewrite(image, rewriter);
      }
      boolean hasChoice = false;
      for (int i = 0; i < term.arity() && withChoice.size() > 0; i++) {
        hasChoice |= withChoice.contains(term.argument(i));
      }
      if (isChoice(term) || (hasChoice && LinearForm.isOperator(term))) {
        withChoice.add(term);
      }
      if (!hasChoice || !term.sort().isBool()) {
        return image;
      }
      boolean negated = image.is(Core.NOT);
      Term shared = shareIn(negated ? image.argument(0) : image);
      return negated ? rewriter.not(shared) : shared;
    }

    private Term shareIn(Term atom) {
      boolean isInequality = atom.is(Arithmetic.LE) || atom.is(Arithmetic.GE);
      if (!isInequality && !(atom.is(Core.EQ) && atom.argument(0).sort().isNumeric())) {
        return atom;
      }
      int lesser = atom.is(Arithmetic.GE) ? 1 : 0;
      LinearForm given = LinearForm.difference(atom.argument(lesser), atom.argument(1 - lesser));
      if (given.size() < MIN_SUMMANDS || countChoices(given) < MIN_CHOICES) {
        return atom;
      }
      sums++;
      LinearForm form = withIndicators(given);
      Term clause = isInequality && countChoices(form) == form.size() ? asClause(form) : null;
      if (clause != null && (form.size() <= MAX_REPLACING_CLAUSE || clause.arity() == 0)) {
        return clause;
      }
      for (int i = 0; i < form.size(); i++) {
        if (isChoice(form.variable(i))) {
          indicators.add(form.variable(i));
        }
      }
      Sort sort = atom.argument(0).sort();
      Term shared =
          rewriter.apply(
              isInequality ? Arithmetic.LE : Core.EQ,
              form.withoutConstant().toTerm(sort),
              Terms.numeral(form.constant().negate(), sort));
      if (clause != null) {
        equivalences.add(Terms.eq(shared, clause));
      }
      return shared;
    }

    private static int countChoices(LinearForm form) {
      int count = 0;
      for (int i = 0; i < form.size(); i++) {
        count += isChoice(form.variable(i)) ? 1 : 0;
      }
      return count;
    }

    private static LinearForm withIndicators(LinearForm form) {
      Map<Term, Rational> multiples = new LinkedHashMap<>();
      Rational constant = form.constant();
      for (int i = 0; i < form.size(); i++) {
        Term variable = form.variable(i);
        Rational factor = form.coefficient(i);
        if (isChoice(variable)) {
          Rational otherwise = variable.argument(2).number();
          constant = constant.add(factor.multiply(otherwise));
          factor = factor.multiply(variable.argument(1).number().subtract(otherwise));
          variable =
              Terms.ite(
                  variable.argument(0),
                  Terms.numeral(Rational.ONE, variable.sort()),
                  Terms.numeral(Rational.ZERO, variable.sort()));
        }
        multiples.put(variable, factor.add(multiples.getOrDefault(variable, Rational.ZERO)));
      }
      return LinearForm.of(multiples, constant);
    }

    /**
     * For a sum of indicators, {@code form <= 0} as a truth value, a disjunction or a conjunction
     * of their conditions; null if it is none of these.
     */
    private @Nullable Term asClause(LinearForm form) {
      Rational least = form.constant();
      Rational greatest = form.constant();
      Rational smallestStep = form.size() == 0 ? Rational.ZERO : form.coefficient(0).abs();
      List<Term> lowering = new ArrayList<>();
      for (int i = 0; i < form.size(); i++) {
        Rational step = form.coefficient(i);
        Term condition = form.variable(i).argument(0);
        if (step.signum() < 0) {
          least = least.add(step);
          lowering.add(condition);
        } else {
          greatest = greatest.add(step);
          lowering.add(rewriter.not(condition));
        }
        smallestStep = step.abs().compareTo(smallestStep) < 0 ? step.abs() : smallestStep;
      }
      if (least.signum() > 0 || greatest.signum() <= 0) {
        return Terms.bool(greatest.signum() <= 0);
      }
      if (greatest.compareTo(smallestStep) <= 0) {
        return rewriter.apply(Core.OR, lowering);
      }
      return least.add(smallestStep).signum() > 0 ? rewriter.apply(Core.AND, lowering) : null;
    }
  }
}
