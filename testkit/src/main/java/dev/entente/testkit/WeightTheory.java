package dev.entente.testkit;

import static dev.entente.api.term.Terms.and;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.implies;
import static dev.entente.api.term.Terms.integer;
import static dev.entente.api.term.Terms.le;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.BacktrackableList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.UnionFind;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A toy theory for testing that a combination can carry lemmas and values between a plugin and
 * arithmetic. It has three symbols: {@code weight(a)} is some integer, {@code heavy(a)} means
 * {@code weight(a) >= 3}, and {@code square(n)} is n times n.
 *
 * <p>Its solver decides only equality by itself. It states the rest as lemmas over integer atoms,
 * and for squares it reads the values that arithmetic proposes.
 */
final class WeightTheory implements Theory, Signature {
  static final WeightTheory INSTANCE = new WeightTheory();

  private static final Term LEAST_HEAVY_WEIGHT = integer(3);

  /** The symbols of the theory. */
  enum Operator implements Symbol {
    /** Any function from a sort to the integers. */
    WEIGHT,
    /** Whether the weight is at least three. */
    HEAVY,
    /** The square of an integer. The search ends only if the integer is bounded. */
    SQUARE;

    Term of(Term argument) {
      return Terms.apply(this, argument);
    }

    @Override
    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Signature signature() {
      return INSTANCE;
    }

    @Override
    public Rank rank(List<Sort> given) {
      Sort parameter = this == SQUARE || given.isEmpty() ? Sort.INT : given.get(0);
      return Rank.uniform(1, parameter, this == HEAVY ? Sort.BOOL : Sort.INT);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return switch (this) {
        case WEIGHT -> model.lookUp(this, values);
        case HEAVY -> model.evaluate(le(LEAST_HEAVY_WEIGHT, model.lookUp(WEIGHT, values)));
        case SQUARE -> squareOf(values.get(0));
      };
    }
  }

  private WeightTheory() {}

  private static Term squareOf(Term numeral) {
    return Terms.numeral(numeral.number().multiply(numeral.number()), Sort.INT);
  }

  @Override
  public String name() {
    return "weights";
  }

  @Override
  public List<Symbol> symbols() {
    return List.of(Operator.values());
  }

  @Override
  public List<Signature> signatures() {
    return List.of(this);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new WeightSolver(context);
  }

  private static final class WeightSolver implements TheorySolver {
    private final TheoryContext context;
    private final TermIndex terms = new TermIndex();
    private final List<Term> applications = new ArrayList<>();
    private final Map<Integer, Term> equalities = new HashMap<>();
    private final List<Integer> assumedEqualities;
    private final Set<Term> stated = new HashSet<>();

    WeightSolver(TheoryContext context) {
      this.context = context;
      this.assumedEqualities = new BacktrackableList<>(context);
    }

    @Override
    public void register(Term atom, int literal) {
      if (atom.is(Core.EQ)) {
        equalities.put(literal, atom);
        equalities.put(Literals.negate(literal), atom);
        atom.arguments().forEach(this::share);
      } else {
        applications.add(atom);
        share(atom.argument(0));
      }
    }

    @Override
    public void share(Term term) {
      if (terms.addIfNew(term) && term.belongsTo(INSTANCE)) {
        applications.add(term);
        share(term.argument(0));
      }
    }

    @Override
    public void assume(int literal) {
      if (equalities.containsKey(literal)) {
        assumedEqualities.add(literal);
      }
    }

    @Override
    public Verdict check(Effort effort) {
      context.spend(1 + equalities.size());
      UnionFind classes = classes();
      for (int literal : assumedEqualities) {
        if (!Literals.isPositive(literal)
            && classes.areEquivalent(side(literal, 0), side(literal, 1))) {
          LiteralSink conflict = context.conflict();
          conflict.add(literal);
          assumedEqualities.stream().filter(Literals::isPositive).forEach(conflict::add);
          return Verdict.CONFLICT;
        }
      }
      int statedBefore = stated.size();
      if (effort == Effort.FULL) {
        applications.forEach(this::stateLemmasOf);
      }
      return stated.size() > statedBefore ? Verdict.LEMMAS : Verdict.CONSISTENT;
    }

    private void stateLemmasOf(Term application) {
      Term argument = application.argument(0);
      if (application.is(Operator.HEAVY)) {
        state(eq(application, le(LEAST_HEAVY_WEIGHT, Operator.WEIGHT.of(argument))));
      } else if (application.is(Operator.SQUARE)) {
        state(le(argument, application));
        Optional<Term> value =
            argument.isNumeral() ? Optional.of(argument) : context.proposedValue(argument);
        value.ifPresent(
            root -> state(implies(eq(argument, root), eq(application, squareOf(root)))));
      } else {
        for (Term other : applications.subList(0, applications.indexOf(application))) {
          if (other.is(Operator.WEIGHT) && other.argument(0).sort().equals(argument.sort())) {
            Term sameWeight = and(le(application, other), le(other, application));
            state(implies(eq(argument, other.argument(0)), sameWeight));
          }
        }
      }
    }

    private void state(Term lemma) {
      if (stated.add(lemma)) {
        context.lemma(lemma);
      }
    }

    private UnionFind classes() {
      UnionFind classes = new UnionFind();
      for (int literal : assumedEqualities) {
        if (Literals.isPositive(literal)) {
          classes.union(side(literal, 0), side(literal, 1));
        }
      }
      return classes;
    }

    private int side(int equality, int index) {
      return terms.find(Objects.requireNonNull(equalities.get(equality)).argument(index));
    }

    @Override
    public void buildModel(ModelBuilder model) {
      UnionFind classes = classes();
      for (int i = 0; i < terms.size(); i++) {
        model.equate(terms.term(i), terms.term(classes.find(i)));
      }
      applications.stream().filter(term -> term.is(Operator.WEIGHT)).forEach(model::tabulate);
    }
  }
}
