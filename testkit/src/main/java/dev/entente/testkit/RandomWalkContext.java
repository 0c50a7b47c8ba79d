package dev.entente.testkit;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.internal.Ownership;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.kit.UndoTrail;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Plays the engine's part for the solver that a {@link RandomWalk} tests. It holds the truth
 * assignment, the solver's lemmas, and the atoms and literals that the solver has yet to be told
 * of. No other theory runs, so another theory's atom may get any truth value, and no value is ever
 * proposed for a shared term.
 */
final class RandomWalkContext extends PlainEnvironment implements TheoryContext {
  private final Theory theory;
  private final LemmaClausifier clausifier;

  /** The formula of each variable, and the variables whose formulas are the solver's atoms. */
  private final List<Term> formulas = new ArrayList<>();

  private final BitSet atoms = new BitSet();
  private final BitSet truths = new BitSet();

  final UndoTrail undo = new UndoTrail();
  final List<int[]> lemmas = new ArrayList<>();
  final Deque<Integer> toRegister = new ArrayDeque<>();
  final Deque<Integer> toAssume = new ArrayDeque<>();

  /** The literals that the solver has propagated and that are not undone. */
  final List<Integer> propagated = new ArrayList<>();

  /** The literals that must have values before a full check. */
  final Set<Integer> splits = new LinkedHashSet<>();

  RandomWalkContext(Theory theory, Options options) {
    super(options);
    this.theory = theory;
    this.clausifier = new Clausifier(options);
  }

  /** The positive literal of an atom, which is queued for registration if it is new. */
  int introduce(Term atom) {
    return clausifier.atom(atom);
  }

  /** Whether the solver has used an atom that only another theory could refute. */
  boolean hasForeignAtom() {
    return formulas.stream()
        .anyMatch(formula -> Atoms.isAtom(formula) && Ownership.isForeignAtom(theory, formula));
  }

  Term formula(int literal) {
    Term formula = formulas.get(Literals.variable(literal));
    return Literals.isPositive(literal) ? formula : Terms.not(formula);
  }

  List<Integer> unassigned() {
    return IntStream.range(0, formulas.size())
        .mapToObj(Literals::positive)
        .filter(literal -> !isAssigned(literal))
        .toList();
  }

  /** Assigns what the lemmas force, and tells whether they can all still hold. */
  boolean propagateLemmas() {
    for (int before = -1; before != truths.cardinality(); ) {
      before = truths.cardinality();
      for (int[] lemma : lemmas) {
        int[] possible =
            Arrays.stream(lemma)
                .filter(literal -> !isTrue(Literals.negate(literal)))
                .distinct()
                .toArray();
        if (possible.length == 0) {
          return false;
        }
        if (possible.length == 1) {
          assign(possible[0]);
        }
      }
    }
    return true;
  }

  @Override
  public boolean propagate(int literal) {
    boolean assigned = assign(literal);
    if (assigned) {
      propagated.add(literal);
      undo.add(() -> propagated.remove(propagated.size() - 1));
    }
    return assigned;
  }

  /** Makes a literal true, unless it has a value. */
  boolean assign(int literal) {
    if (isAssigned(literal)) {
      return false;
    }
    truths.set(literal);
    undo.add(() -> truths.clear(literal));
    if (atoms.get(Literals.variable(literal))) {
      toAssume.add(literal);
    }
    return true;
  }

  @Override
  public boolean isTrue(int literal) {
    return truths.get(literal);
  }

  @Override
  public int literal(Term formula) {
    int literal = clausifier.literal(formula);
    splits.add(literal);
    return literal;
  }

  @Override
  public int newVariable() {
    String name = "variable-" + formulas.size();
    return addVariable(Terms.apply(FunctionSymbol.internal(name, List.of(), Sort.BOOL)));
  }

  @Override
  public void lemma(Term formula) {
    clausifier.clausify(formula).forEach(this::lemma);
  }

  @Override
  public void lemma(int... clause) {
    lemmas.add(clause.clone());
    Arrays.stream(clause).forEach(splits::add);
  }

  @Override
  public LiteralSink conflict() {
    return literal -> {};
  }

  @Override
  public void onBacktrack(Runnable action) {
    undo.add(action);
  }

  private int addVariable(Term formula) {
    formulas.add(formula);
    return Literals.positive(formulas.size() - 1);
  }

  private final class Clausifier extends LemmaClausifier {
    Clausifier(Options options) {
      super(theory, options);
    }

    @Override
    protected int newAtom(Term atom) {
      atoms.set(formulas.size());
      int literal = addVariable(atom);
      toRegister.add(literal);
      return literal;
    }

    @Override
    protected int newVariable(Term formula) {
      return addVariable(formula);
    }

    @Override
    protected void addClause(int... literals) {
      lemma(literals);
    }
  }
}
