package dev.entente.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.inject.Guice;
import com.google.inject.Key;
import dev.entente.api.Plugin;
import dev.entente.api.contract.ContractException;
import dev.entente.api.contract.Contracts;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheorySolver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The tests that every theory should pass. Extend it in a test class, and name the theory and some
 * of its atoms.
 *
 * <p>The main test takes the theory's solvers on random walks: it registers atoms and shares terms
 * early and late, assumes, checks and backtracks, in any way that {@link TheorySolver} allows,
 * while {@link Contracts#checked} checks each step. A failure shows the calls of the shortest walk
 * that failed.
 *
 * <p>No other theory runs on a walk, so further tests have whole solvers decide random problems
 * that mix the theory with functions and arithmetic. A failure there shows a small SMT-LIB script.
 * Walks and problems are the same in every run. A later release may have others, and find more.
 */
public abstract class TheoryContract {
  private static final int VALUES_TRIED = 20;
  private static final int MOST_PROBLEMS = 25;

  /** For subclasses. */
  protected TheoryContract() {}

  /** The theory under test. */
  protected abstract Theory theory();

  /**
   * Atoms of the theory, from which each walk draws a dozen or fewer. Build them over so few terms
   * that they often contradict one another. An atom is one of the theory's predicates or an
   * equality; state a number as {@code (= (length a) 1)}, and leave comparisons to the kit. If a
   * sort has elements, test with {@code Int} among them, since only arithmetic makes terms equal by
   * chance; and say the same of two elements, as {@code (member x a)} and {@code (member y a)} do.
   */
  protected abstract List<Term> atoms();

  /**
   * Terms that a combination might share. The equalities between them are atoms of the walks too.
   * List terms of the theory's own sorts, and each bridge's applications, such as {@code (length
   * a)}.
   */
  protected List<Term> sharedTerms() {
    return List.of();
  }

  /** How many walks to take. With fewer than the default, there are fewer mixed problems too. */
  protected int walks() {
    return 100;
  }

  /** The options that the theory's solvers get. */
  protected Options options() {
    return Options.DEFAULTS;
  }

  /**
   * The engine of the fresh solvers that the checks consult; by default, the preferred one of those
   * installed.
   */
  protected EngineFactory engine() {
    List<Plugin> plugins = new ArrayList<>();
    ServiceLoader.load(Plugin.class).forEach(plugins::add);
    return Guice.createInjector(plugins).getInstance(new Key<Set<EngineFactory>>() {}).stream()
        .min(Comparator.comparingInt(EngineFactory::cost))
        .orElseThrow();
  }

  /**
   * No walk breaks a clause of the contract, and the walks meet both conflicts and models. A theory
   * that uses another's atoms need meet no conflict.
   */
  @Test
  public final void keepsItsContractOnRandomWalks() {
    Theory checked = Contracts.checked(theory(), engine());
    int conflicts = 0;
    int models = 0;
    boolean bridges = false;
    AssertionError shortest = null;
    int leastCalls = Integer.MAX_VALUE;
    for (int seed = 0; seed < walks(); seed++) {
      RandomWalk walk = new RandomWalk(checked, atoms(), sharedTerms(), options(), seed);
      try {
        walk.take();
      } catch (RuntimeException | AssertionError failure) {
        if (walk.calls().size() < leastCalls) {
          leastCalls = walk.calls().size();
          String what =
              failure instanceof ContractException ? failure.getMessage() : failure.toString();
          shortest =
              new AssertionError(
                  what + "\nafter these calls:\n  " + String.join("\n  ", walk.calls()), failure);
        }
      }
      conflicts += walk.conflicts();
      models += walk.models();
      bridges |= walk.hasForeignAtom();
    }
    if (shortest != null) {
      throw shortest;
    }
    assertTrue(
        conflicts > 0 || bridges, "no walk met a conflict: give atoms that contradict one another");
    assertTrue(models > 0, "no walk met a consistent full check");
  }

  /**
   * Under each built-in combination, the theory gives models that satisfy random mixed problems,
   * and never answers unsat where another combination finds a model. Under the default combination
   * its contract is checked as well. It runs beside the installed theories of the other signatures.
   */
  @Test
  public final void solvesMixedProblemsUnderEveryCombination() {
    List<Theory> theories = theoryAndOthers();
    List<SolverSetup> setups = new ArrayList<>();
    for (Combination combination : SolverSetup.builtInCombinations()) {
      Options options = options().with(SolverOptions.CHECK_CONTRACTS, setups.isEmpty());
      setups.add(SolverSetup.of(theories, combination, options));
    }
    Comparison comparison = new Comparison(setups, Optional.empty());
    for (int seed = 0; seed < Math.min(walks() / 4 + 1, MOST_PROBLEMS); seed++) {
      comparison.verify(new RandomProblems(atoms(), sharedTerms(), seed).singleCheck());
    }
    assumeTrue(comparison.decided() > 0, "the installed theories could decide no mixed problem");
  }

  /**
   * The theory's part of a model fits the other theories' parts. It gives different values to
   * shared terms that it has not made equal, and objects where arithmetic gives one value to terms
   * that it needs apart. Both duties show only in whole models, and seldom in those of random
   * problems.
   */
  @Test
  public final void agreesWithOtherTheoriesOnSharedTerms() {
    Combination modelGuided = SolverSetup.builtInCombinations().get(0);
    SolverSetup setup = SolverSetup.of(theoryAndOthers(), modelGuided, options());
    Comparison comparison = new Comparison(List.of(setup), Optional.empty());
    for (int seed = 0; seed < walks(); seed++) {
      RandomProblems problems = new RandomProblems(atoms(), sharedTerms(), seed);
      comparison.verify(problems.withTermsToldApart());
      comparison.verify(problems.withCoincidingNumbers());
    }
    assumeTrue(comparison.decided() > 0, "the installed theories could decide no mixed problem");
  }

  private List<Theory> theoryAndOthers() {
    Theory tested = theory();
    List<Theory> theories = new ArrayList<>(List.of(new MeteredTheory(tested)));
    for (Theory other : SolverFactory.discover().theories()) {
      if (Collections.disjoint(other.signatures(), tested.signatures())
          && !other.name().equals(tested.name())) {
        theories.add(other);
      }
    }
    return theories;
  }

  /**
   * The theory says that it covers the atoms and shared terms that it is tested on, and its
   * signatures list their sorts, so that a script can name them.
   */
  @Test
  public final void coversItsAtomsAndSharedTerms() {
    for (Term atom : atoms()) {
      assertTrue(atom.sort().isBool(), () -> atom + " is not a formula");
      assertTrue(theory().covers(atom), () -> "the theory does not cover " + atom);
    }
    for (Term term : sharedTerms()) {
      assertTrue(theory().covers(term), () -> "the theory does not cover " + term);
    }
    for (Term term : subterms()) {
      SortSymbol symbol = term.sort().symbol();
      Signature owner = symbol.signature();
      if (theory().signatures().contains(owner)
          && !owner.equals(Signatures.UNINTERPRETED)
          && symbol.declaration().isEmpty()) {
        assertTrue(
            symbol.indices().isEmpty()
                ? owner.sorts().contains(symbol)
                : owner
                    .indexedSort(symbol.name(), symbol.indices())
                    .equals(Optional.of(term.sort())),
            () -> "Signature.sorts does not list " + symbol + ", nor does indexedSort give it");
      }
    }
  }

  /**
   * The values that a signature enumerates are canonical: different, and their own values. The
   * terms of a small finite sort evaluate to no others.
   */
  @Test
  public final void enumeratesDifferentValues() {
    Set<Sort> sorts = new LinkedHashSet<>();
    subterms().forEach(term -> sorts.add(term.sort()));
    for (Sort sort : sorts) {
      Set<Term> seen = new HashSet<>();
      for (int i = 0; i < Math.min(VALUES_TRIED, Domains.UNBOUNDED.size(sort)); i++) {
        Term value = Domains.UNBOUNDED.value(sort, i);
        assertEquals(sort, value.sort(), () -> "the sort of the value " + value);
        assertEquals(value, Model.EMPTY.evaluate(value), "a value must evaluate to itself");
        assertTrue(seen.add(value), () -> "the value " + value + " is enumerated twice");
      }
      for (Term term : subterms()) {
        if (term.sort().equals(sort) && Domains.UNBOUNDED.size(sort) <= VALUES_TRIED) {
          Term value = Model.EMPTY.evaluate(term);
          assertTrue(
              seen.contains(value),
              () -> "Signature.value does not enumerate " + value + ", the value of " + term);
        }
      }
    }
  }

  private Set<Term> subterms() {
    Set<Term> terms = new LinkedHashSet<>();
    atoms().forEach(atom -> terms.addAll(atom.subterms()));
    sharedTerms().forEach(term -> terms.addAll(term.subterms()));
    return terms;
  }
}
