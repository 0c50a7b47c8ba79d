package dev.entente.combination.dtc.counted;

import dev.entente.api.EntenteException;
import dev.entente.api.Literals;
import dev.entente.api.engine.SearchState;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermMap;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.TheoryContext;
import dev.entente.combination.common.counting.DeductionExchange;
import dev.entente.combination.common.probing.EqualityClasses;
import dev.entente.combination.dtc.DtcOptions;
import dev.entente.combination.dtc.SelectionStrategy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the interface equality that {@link Strategy1Solver} has the engine decide next. The
 * unassigned equalities are taken in this order: first the cases of a deduced disjunction, such as
 * {@code x = y ∨ x = z}, whose reasons hold and of which no case is true yet; then the equalities
 * that occur in some clause; and last those in no clause, which Strategy 1 calls <em>new</em>. A
 * user's {@link SelectionStrategy} may choose differently.
 */
final class SelectionList {
  /** A learned clause whose first literals are the deduced disjuncts. */
  private static final class Disjunction {
    final int[] clause;
    final int disjuncts;

    Disjunction(int[] clause, int disjuncts) {
      this.clause = clause;
      this.disjuncts = disjuncts;
    }
  }

  private final CountedDtc solver;
  private final DeductionExchange exchange;
  private final TheoryContext context;
  private final @Nullable SelectionStrategy strategy;
  private final List<Disjunction> disjunctions = new ArrayList<>();
  private final List<Term> order = new ArrayList<>();

  /** The literal of each equality of the order that has become an atom through this list. */
  private final TermMap<Integer> atoms = new TermMap<>();

  private final BitSet old = new BitSet();
  private int orderedVariables;

  /** The equalities of the order before this position have values, or follow by transitivity. */
  private int settled;

  SelectionList(CountedDtc solver, DeductionExchange exchange, TheoryContext context) {
    this.solver = solver;
    this.exchange = exchange;
    this.context = context;
    strategy = context.hook(SelectionStrategy.class).orElse(null);
  }

  void putOnTop(int[] clause, int disjuncts) {
    disjunctions.add(new Disjunction(clause, disjuncts));
  }

  /** Notes which equalities now occur in a clause, and so are no longer new. */
  void observe(SearchState state) {
    for (int variable = solver.added.nextSetBit(0);
        variable >= 0;
        variable = solver.added.nextSetBit(variable + 1)) {
      old.set(variable, state.occursInClause(variable));
    }
  }

  void rewind() {
    settled = 0;
  }

  /** Whether some disjunction has its premises true and no disjunct true yet. */
  boolean hasOpenDisjunction() {
    return !openDisjuncts().isEmpty();
  }

  private List<Term> openDisjuncts() {
    List<Term> open = new ArrayList<>();
    for (int i = disjunctions.size() - 1; i >= 0 && open.isEmpty(); i--) {
      Disjunction disjunction = disjunctions.get(i);
      for (int j = 0; j < disjunction.clause.length; j++) {
        int literal = disjunction.clause[j];
        if (j < disjunction.disjuncts && !context.isAssigned(literal)) {
          open.add(solver.formula(literal));
        } else if (!context.isTrue(Literals.negate(literal))) {
          open.clear();
          break;
        }
      }
    }
    return open;
  }

  /** The literal to decide, or {@link Literals#NONE} if every equality has a value or follows. */
  int next(EqualityClasses classes, boolean value) {
    List<Term> open = candidates(classes, strategy == null ? 1 : Integer.MAX_VALUE);
    if (open.isEmpty()) {
      return Literals.NONE;
    }
    if (strategy == null) {
      return Literals.negateUnless(value, literalOf(open.get(0)));
    }
    Term choice = strategy.select(Collections.unmodifiableList(open));
    Term equality = Atoms.oriented(choice.is(Core.NOT) ? choice.argument(0) : choice);
    if (!open.contains(equality)) {
      throw new EntenteException(
          "the selection strategy chose " + choice + ", which is no open interface equality");
    }
    return Literals.negateUnless(!choice.is(Core.NOT), literalOf(equality));
  }

  private List<Term> candidates(EqualityClasses classes, int wanted) {
    Set<Term> open = new LinkedHashSet<>(openDisjuncts());
    if (open.size() >= wanted) {
      return new ArrayList<>(open);
    }
    extendOrder();
    context.spend(solver.assumed().size());
    for (int i = 0; i < solver.assumed().size(); i++) {
      int positive = Literals.positive(Literals.variable(solver.assumed().get(i)));
      if (solver.isInterfaceEquality(positive)) {
        atoms.put(solver.formula(positive), positive);
      }
    }
    while (settled < order.size() && !isOpen(order.get(settled), classes)) {
      settled++;
    }
    Set<Term> notNew = new HashSet<>();
    old.stream()
        .map(Literals::positive)
        .filter(literal -> !context.isAssigned(literal))
        .forEach(literal -> notNew.add(solver.formula(literal)));
    for (int i = settled; i < order.size() && !notNew.isEmpty() && open.size() < wanted; i++) {
      if (notNew.remove(order.get(i)) && isOpen(order.get(i), classes)) {
        open.add(order.get(i));
      }
    }
    for (int i = settled; i < order.size() && open.size() < wanted; i++) {
      if (isOpen(order.get(i), classes)) {
        open.add(order.get(i));
      }
    }
    return new ArrayList<>(open);
  }

  private boolean isOpen(Term equality, EqualityClasses classes) {
    Integer literal = atoms.get(equality);
    return (literal == null || !context.isAssigned(literal)) && !classes.imply(equality);
  }

  private int literalOf(Term equality) {
    int literal = solver.literalOf(equality);
    atoms.put(equality, literal);
    return literal;
  }

  /** Lists every pair anew if there are more interface variables, the user's choices first. */
  private void extendOrder() {
    List<Term> variables = solver.interfaceVariables();
    if (orderedVariables == variables.size()) {
      return;
    }
    orderedVariables = variables.size();
    List<Term> pairs = new ArrayList<>();
    for (int one = 0; one < variables.size(); one++) {
      for (int other = one + 1; other < variables.size(); other++) {
        if (variables.get(one).sort().equals(variables.get(other).sort())) {
          pairs.add(Atoms.oriented(Terms.eq(variables.get(one), variables.get(other))));
        }
      }
    }
    switch (context.options().get(DtcOptions.SELECTION)) {
      case BACKWARD -> Collections.reverse(pairs);
      case RANDOM -> Collections.shuffle(pairs, new Random(context.options().get(Options.SEED)));
      case FORWARD -> {}
    }
    Set<Term> all = new LinkedHashSet<>(exchange.listed());
    all.addAll(pairs);
    order.clear();
    order.addAll(all);
    settled = 0;
  }
}
