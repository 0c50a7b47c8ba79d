package dev.entente.integration.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.kit.Atoms;
import dev.entente.api.option.Options;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.ScriptReader;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Compares {@link Solver#allSat} with trying every assignment in the oracle. The system property
 * {@code allsat.cases} asks for more problems.
 */
class AllSatTest {
  private static final int CASES = Integer.getInteger("allsat.cases", 28);
  private static final SolverFactory FACTORY = SolverFactory.discover();

  /** A formula over a few atoms of a logic, and some more formulas to choose predicates from. */
  private static final class Case {
    final Dice dice;
    final List<Expr> atoms = new ArrayList<>();
    final List<Expr> candidates = new ArrayList<>();
    final ScriptReader reader;
    final Expr formula;
    final Solver solver;

    Case(long seed) {
      Logic logic = Logic.traceable().get((int) (seed % Logic.traceable().size()));
      dice = new Dice(seed);
      TermGenerator terms = new TermGenerator(logic, dice);
      candidates.addAll(
          dice.several(12, 12, () -> dice.chance(20) ? terms.proposition() : terms.formula(0)));
      Expr all = Expr.of("and", Type.BOOL, candidates);
      String script =
          new Problem(logic, List.of(Step.of(Step.Kind.ASSERT, List.of(all))), Map.of())
              .script(List.of());
      reader =
          new ScriptReader(
              new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), List.of());
      while (reader.next().isPresent()) {}
      Set<Term> seen = new HashSet<>();
      for (Expr candidate : candidates) {
        if (!Atoms.isConnective(term(candidate)) && atoms.size() < 6 && seen.add(term(candidate))) {
          atoms.add(candidate);
        }
      }
      formula = combination(3);
      Options options =
          Options.DEFAULTS.with(SolverOptions.CHECK_MODEL, true).with(Options.SEED, seed % 3);
      solver = FACTORY.newSolver(options).add(term(formula));
    }

    Term term(Expr expr) {
      return reader.term(expr.toString());
    }

    private Expr combination(int depth) {
      if (depth == 0 || dice.chance(15)) {
        Expr atom = atoms.isEmpty() ? Expr.TRUE : dice.pick(atoms);
        return dice.chance(35) ? Expr.not(atom) : atom;
      }
      String head = dice.pick(List.of("and", "and", "or", "or", "=>", "xor", "=", "ite"));
      int arity = head.equals("ite") || dice.chance(25) ? 3 : 2;
      return Expr.of(head, Type.BOOL, dice.several(arity, arity, () -> combination(depth - 1)));
    }

    /** Tries all values of the predicates, and counts the assignments that each extends. */
    void compare(List<Expr> predicates, List<Map<Term, Boolean>> assignments, boolean exact) {
      Set<Map<Term, Boolean>> used = new HashSet<>();
      for (int bits = 0; bits < 1 << predicates.size(); bits++) {
        Map<Term, Boolean> total = new HashMap<>();
        Map<Term, Term> values = new HashMap<>();
        List<Expr> question = new ArrayList<>(List.of(formula));
        for (int i = 0; i < predicates.size(); i++) {
          boolean value = (bits >> i & 1) == 1;
          total.put(term(predicates.get(i)), value);
          values.put(term(predicates.get(i)), Terms.bool(value));
          question.add(value ? predicates.get(i) : Expr.not(predicates.get(i)));
        }
        Answer answer = new SmtInterpol().decide(question);
        if (answer == Answer.UNKNOWN || Oracle.missesFiniteModels(question)) {
          return;
        }
        List<Map<Term, Boolean>> extended =
            assignments.stream()
                .filter(some -> total.entrySet().containsAll(some.entrySet()))
                .toList();
        if (answer == Answer.SAT) {
          assertThat(extended).as("%s under %s", formula, total).hasSize(1);
          used.addAll(extended);
        } else if (exact || !Model.EMPTY.evaluate(term(formula).substitute(values)).isTrue()) {
          assertThat(extended).as("%s under %s", formula, total).isEmpty();
        }
      }
      assertThat(assignments).as("each is consistent").containsExactlyInAnyOrderElementsOf(used);
    }
  }

  @Test
  void everyConsistentWayToSatisfyAFormulaExtendsExactlyOneAssignment() {
    int partial = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case drawn = new Case(seed);
      List<Map<Term, Boolean>> assignments = drawn.solver.allSat().toList();
      drawn.compare(drawn.atoms, assignments, false);
      partial += assignments.stream().map(Map::size).distinct().count() > 1 ? 1 : 0;
    }
    assertThat(partial).isGreaterThan(CASES / 4);
  }

  @Test
  void theAssignmentsOverChosenPredicatesAreExactlyTheirPossibleValues() {
    for (int seed = 0; seed < CASES; seed++) {
      Case drawn = new Case(seed);
      Map<Term, Expr> chosen = new LinkedHashMap<>();
      drawn
          .dice
          .several(0, 5, () -> drawn.dice.pick(drawn.candidates))
          .forEach(one -> chosen.put(drawn.term(one), one));
      drawn.compare(
          List.copyOf(chosen.values()),
          drawn.solver.allSat(List.copyOf(chosen.keySet())).toList(),
          true);
    }
  }
}
