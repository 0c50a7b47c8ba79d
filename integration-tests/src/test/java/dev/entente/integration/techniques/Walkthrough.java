package dev.entente.integration.techniques;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Pruning;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.engine.SearchState;
import dev.entente.api.option.Options;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Term;
import dev.entente.dpll.Techniques;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.ScriptReader;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs the survey's Example 2.1 along chosen decisions, and writes down what the engine does. */
final class Walkthrough implements SearchPolicy, SearchListener {
  static final String P = "(<= (- (* 3 v1) (* 2 v2)) 3)";
  static final String Q = "(> (- (* 2 v2) v3) 2)";
  static final String R = "(<= (- (* 3 v1) v3) 6)";
  static final String ROW_2 = "(> (- (* 2 v1) (* 4 v5)) 3)";
  static final String ROW_6 = "(<= (- v2 v4) 6)";
  static final String ROW_7 = "(= v3 (+ (* 3 v5) 4))";

  private static final SolverFactory FACTORY = SolverFactory.discover();
  private static final Path EXAMPLE =
      Path.of("../cli/src/test/resources/cases/papers/integration-example.smt2");

  /** One thing that the engine did, with the literals over atoms that it concerns. */
  record Event(String rule, Set<String> literals, int level) {}

  final List<Event> events = new ArrayList<>();
  final Solver solver;
  private final Map<Term, String> spellings = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final List<String> plan;
  private int level;

  /** The settings are KEY=VALUE, on top of the basic schema. */
  Walkthrough(List<String> plan, String... settings) throws IOException {
    this.plan = plan;
    Options options =
        Options.DEFAULTS
            .with(SolverOptions.SIMPLIFY, false)
            .with(SolverOptions.PREPROCESS, false)
            .with(SolverOptions.CHECK_MODEL, true)
            .with(Techniques.EARLY_PRUNING, Pruning.OFF)
            .with(Techniques.THEORY_PROPAGATION, Techniques.Propagation.OFF)
            .with(Techniques.THEORY_BACKJUMPING, false)
            .with(Techniques.THEORY_LEARNING, false);
    for (String setting : settings) {
      options = options.with(setting.split("=", -1)[0], setting.split("=", -1)[1]);
    }
    solver = FACTORY.newSolver(options).attach(this);
    try (InputStream script = Files.newInputStream(EXAMPLE)) {
      ScriptReader reader = new ScriptReader(script, List.of());
      for (Command next = reader.next().orElseThrow();
          !(next instanceof Command.CheckSat);
          next = reader.next().orElseThrow()) {
        if (next instanceof Command.Assert assertion) {
          solver.add(assertion.formula());
        }
      }
      for (String atom : List.of(P, Q, R, ROW_2, ROW_6, ROW_7)) {
        spellings.put(Rewriter.minimal().rewrite(reader.term(atom)), atom);
      }
    }
  }

  static String not(String atom) {
    return "(not " + atom + ")";
  }

  List<Event> all(String rule) {
    return events.stream().filter(event -> event.rule().equals(rule)).toList();
  }

  /** The first event of a rule after another event. */
  Event after(Event earlier, String rule) {
    return events.stream()
        .skip(events.indexOf(earlier) + 1L)
        .filter(event -> event.rule().equals(rule))
        .findFirst()
        .orElseThrow();
  }

  long count(String counter) {
    return solver.statistics().get(counter);
  }

  @Override
  public int decide(SearchState state) {
    for (String wanted : plan) {
      for (Map.Entry<Integer, String> literal : names.entrySet()) {
        if (literal.getValue().equals(wanted) && !state.isAssigned(literal.getKey())) {
          return literal.getKey();
        }
      }
    }
    return ENGINE_DECIDES;
  }

  private void note(String rule, int... literals) {
    Set<String> named =
        Arrays.stream(literals)
            .mapToObj(names::get)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    events.add(new Event(rule, named, level));
  }

  @Override
  public void atomAdded(int literal, Term atom) {
    String name = spellings.getOrDefault(atom, atom.toString());
    names.put(literal, name);
    names.put(Literals.negate(literal), not(name));
  }

  @Override
  public void decided(int literal) {
    level++;
    note("decide", literal);
  }

  @Override
  public void propagated(int literal, int[] clause) {
    note("propagate", clause);
  }

  @Override
  public void theoryConflict(int[] clause) {
    note("conflict set", Arrays.stream(clause).map(Literals::negate).toArray());
  }

  @Override
  public void finished(Answer answer) {
    note(answer.toString());
  }

  @Override
  public void backjumped(int target) {
    level = target;
    note("backjump");
  }
}
