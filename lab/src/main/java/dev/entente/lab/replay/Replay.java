package dev.entente.lab.replay;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Checks a <em>trace</em>, the stored record of each step of a solver's run: every step must meet
 * the side conditions of its rule. An instance is a trace that has passed. Theory lemmas are not
 * checked here, but written as queries for another solver. {@code docs/traces.md} gives the format.
 */
public final class Replay {
  private static final String FORMAT = "entente-trace";
  private static final int VERSION = 1;
  private static final Set<String> PROBLEM_STEPS = Set.of("sort", "declare", "term", "assert");

  private final TraceDeclarations declarations = new TraceDeclarations();
  private final BooleanCircuit circuit = new BooleanCircuit(declarations.terms);
  private final LemmaQueries queries;
  private final InputRules input;
  private final DpllRules rules;
  private final Map<String, Long> counts = new TreeMap<>();
  private final List<Integer> assertionLines = new ArrayList<>();
  private boolean stated;
  private boolean failed;
  private String answer = "";

  private Replay(Appendable script) {
    queries = new LemmaQueries(script);
    input = new InputRules(declarations, circuit, queries);
    rules = new DpllRules(input);
  }

  /**
   * Checks a whole trace, and writes its queries to a script.
   *
   * @throws Rejection at the first line that is wrong
   * @throws IOException if the trace cannot be read
   * @throws java.io.UncheckedIOException if the script cannot be written
   */
  public static Replay of(InputStream trace, Appendable script) throws IOException {
    TraceReader lines = new TraceReader(trace);
    TraceLine header = lines.next();
    if (header == null || !header.has("format") || !header.text("format").equals(FORMAT)) {
      throw new Rejection(lines.last(), "a trace starts with {\"format\":\"" + FORMAT + "\", ...}");
    }
    int version = header.integer("version");
    header.require(
        version == VERSION,
        "the trace has version " + version + ", and this release reads version " + VERSION);
    Replay replay = new Replay(script);
    for (TraceLine line = lines.next(); line != null; line = lines.next()) {
      replay.check(line);
    }
    if (replay.answer.isEmpty()) {
      throw new Rejection(lines.last(), "the trace is cut off after this line: it has no end");
    }
    return replay;
  }

  private void check(TraceLine line) {
    String rule = line.readRule();
    line.require(answer.isEmpty(), "the trace has ended");
    line.require(!failed || rule.equals("end"), "only the end may follow fail");
    line.require(!stated || !rule.equals("assert"), "the assertions come before all reasoning");
    stated |= !PROBLEM_STEPS.contains(rule);
    switch (rule) {
      case "sort" -> queries.declare(declarations.addSort(line));
      case "declare" -> queries.declare(declarations.addFunction(line));
      case "term" -> circuit.add(declarations.addTerm(line));
      case "witness" -> circuit.add(declarations.addWitness(line));
      case "assert" -> {
        input.assertion(line);
        assertionLines.add(line.number);
      }
      case "rewrite" -> input.rewrite(line);
      case "preprocess" -> input.preprocessed(line);
      case "define" -> input.define(line);
      case "atom" -> input.variable(line, false);
      case "gate" -> input.variable(line, true);
      case "clause" -> rules.clause(line);
      case "decide" -> rules.decide(line);
      case "propagate" -> rules.propagate(line);
      case "t-propagate" -> rules.theoryPropagate(line);
      case "conflict" -> rules.conflict(line);
      case "t-conflict" -> rules.theoryConflict(line);
      case "explain" -> rules.explain(line);
      case "learn" -> rules.learn(line);
      case "t-learn" -> rules.theoryLearn(line);
      case "backjump" -> rules.backjump(line);
      case "backtrack" -> rules.backtrack(line);
      case "forget" -> rules.forget(line);
      case "restart" -> rules.restart(line);
      case "fail" -> {
        rules.fail(line);
        failed = true;
      }
      case "end" -> end(line);
      default -> throw line.reject("there is no such step");
    }
    line.requireAllRead();
    counts.merge(rule, 1L, Long::sum);
  }

  private void end(TraceLine line) {
    answer = line.text("answer");
    line.require(
        Set.of("sat", "unsat", "unknown").contains(answer), "an answer is sat, unsat or unknown");
    line.require(failed == answer.equals("unsat"), "the answer is unsat exactly after fail");
    if (answer.equals("sat")) {
      rules.requireSatisfied(line);
    }
  }

  /**
   * Requires that this trace has the assertions of another, in the same order.
   *
   * @throws Rejection at the first assertion that differs, or the last if some are missing
   */
  public void requireAssertionsOf(Replay script) {
    TermFingerprints ours = new TermFingerprints(declarations);
    TermFingerprints theirs = new TermFingerprints(script.declarations);
    List<TraceTerm> wanted = script.input.assertions;
    int line = 1;
    for (int i = 0; i < input.assertions.size(); i++) {
      line = assertionLines.get(i);
      if (i == wanted.size()
          || !ours.of(input.assertions.get(i)).equals(theirs.of(wanted.get(i)))) {
        throw new Rejection(line, "this is not the script's assertion " + (i + 1));
      }
    }
    if (wanted.size() > input.assertions.size()) {
      throw new Rejection(line, "the script has more assertions after this line");
    }
  }

  /** How the run ended: sat, unsat or unknown. */
  public String answer() {
    return answer;
  }

  /** How often each step occurs, by name. */
  public Map<String, Long> counts() {
    return new TreeMap<>(counts);
  }

  /** How many queries another solver must find unsatisfiable. */
  public int queries() {
    return queries.count();
  }
}
