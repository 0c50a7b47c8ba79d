package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.solver.SolverOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A generated script, with the options to run it under. */
record Problem(Logic logic, List<Step> steps, Map<String, String> settings) {
  private static final String WORK_WITHOUT_LATTICE_CONFLICTS = "20000000";

  /**
   * The options for a run in which the search on lattices refutes nothing, as with proofs or
   * interpolants. A problem of integer division may need that search, and so gets a limit on work.
   */
  Map<String, String> settingsWithoutLatticeConflicts() {
    Map<String, String> limited = new HashMap<>(settings);
    boolean divides =
        steps.stream()
            .flatMap(step -> step.formulas().stream())
            .flatMap(Expr::parts)
            .anyMatch(term -> term.head().equals("div") || term.head().equals("mod"));
    if (logic == Logic.QF_LIA && divides) {
      limited.putIfAbsent(SolverOptions.WORK_LIMIT.key(), WORK_WITHOUT_LATTICE_CONFLICTS);
    }
    return limited;
  }

  Problem withSteps(List<Step> others) {
    return new Problem(logic, others, settings);
  }

  /** What each check asks, in order. */
  List<Query> queries() {
    List<Query> queries = new ArrayList<>();
    List<Integer> live = new ArrayList<>();
    Deque<Integer> scopes = new ArrayDeque<>();
    boolean areIndependent = false;
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      switch (step.kind()) {
        case ASSERT, ASSERT_NAMED, MINIMISE, MAXIMISE, ASSERT_SOFT -> live.add(index);
        case PUSH -> Collections.nCopies(step.count(), live.size()).forEach(scopes::push);
        case POP -> {
          for (int i = 0; i < step.count() && !scopes.isEmpty(); i++) {
            live.subList(scopes.pop(), live.size()).clear();
          }
        }
        case MINIMISE_CORES -> {}
        case INDEPENDENT -> areIndependent = true;
        case CHECK -> queries.add(query(live, step.formulas(), areIndependent));
      }
    }
    return queries;
  }

  private Query query(List<Integer> live, List<Expr> assumptions, boolean areIndependent) {
    List<Expr> unnamed = new ArrayList<>();
    Map<String, Expr> named = new LinkedHashMap<>();
    List<Step> objectives = new ArrayList<>();
    for (int index : live) {
      Step step = steps.get(index);
      switch (step.kind()) {
        case ASSERT -> unnamed.addAll(step.formulas());
        case ASSERT_NAMED -> named.put(name(index), step.formulas().get(0));
        default -> objectives.add(step);
      }
    }
    return new Query(unnamed, named, assumptions, Objective.of(objectives), areIndependent);
  }

  static String name(int step) {
    return "n" + step;
  }

  /**
   * The problem as text. Each check that should answer unsat is followed by a request for its core
   * if it has named assertions, and by one for its failed assumptions if it has assumptions. A
   * check whose expected answer is null is followed by both, and by a request for a {@link
   * Witness}; the requests that do not fit the answer get errors.
   */
  String script(List<Answer> expected) {
    List<String> lines = new ArrayList<>();
    if (steps.stream().anyMatch(step -> step.kind() == Step.Kind.ASSERT_NAMED)) {
      lines.add("(set-option :produce-unsat-cores true)");
    }
    lines.add("(set-option :produce-unsat-assumptions true)");
    if (expected.stream().anyMatch(Objects::isNull)) {
      lines.add("(set-option :produce-models true)");
    }
    // The cost of soft constraints is a sum, which get-value reads only in a logic with numbers.
    boolean hasSoft = steps.stream().anyMatch(step -> step.kind() == Step.Kind.ASSERT_SOFT);
    lines.add("(set-logic " + (hasSoft ? Logic.ALL : logic) + ")");
    lines.addAll(declarations(steps.stream().flatMap(step -> step.formulas().stream()).toList()));
    Iterator<Query> queries = queries().iterator();
    Iterator<Answer> answers = expected.iterator();
    int open = 0;
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      int scopes =
          switch (step.kind()) {
            case PUSH -> step.count();
            case POP -> -Math.min(open, step.count());
            default -> 0;
          };
      open += scopes;
      lines.add(
          switch (step.kind()) {
            case ASSERT -> "(assert " + step.formulas().get(0) + ")";
            case ASSERT_NAMED ->
                "(assert (! " + step.formulas().get(0) + " :named " + name(index) + "))";
            case MINIMISE, MAXIMISE, ASSERT_SOFT -> Objective.command(step);
            case INDEPENDENT -> "(set-option :opt.priority box)";
            case PUSH -> "(push " + scopes + ")";
            case POP -> "(pop " + -scopes + ")";
            case MINIMISE_CORES -> "(set-option :minimal-unsat-cores true)";
            case CHECK -> check(queries.next(), answers.next());
          });
    }
    return String.join("\n", lines) + "\n";
  }

  private static String check(Query query, Answer expected) {
    boolean assumes = !query.assumptions().isEmpty();
    boolean unsat = expected == null || expected == Answer.UNSAT;
    List<Expr> unknowns = expected == null ? Witness.unknowns(query.formulas()) : List.of();
    return (assumes ? "(check-sat-assuming " + list(query.assumptions()) + ")" : "(check-sat)")
        + (unsat && !query.named().isEmpty() ? "\n(get-unsat-core)" : "")
        + (unsat && assumes ? "\n(get-unsat-assumptions)" : "")
        + (unknowns.isEmpty() ? "" : "\n(get-value " + list(unknowns) + ")")
        + OptimumCheck.requests(query);
  }

  /** The commands that declare the sorts and symbols of some formulas. */
  static Set<String> declarations(List<Expr> formulas) {
    Set<Type> types = new LinkedHashSet<>();
    Map<String, Expr> firstUses = new LinkedHashMap<>();
    for (Expr formula : formulas) {
      formula.forEachPart(
          part -> {
            if (!part.type().isBool() && !part.type().isNumeric()) {
              types.add(part.type());
            }
            if (part.kind() == Expr.Kind.DECLARED) {
              firstUses.putIfAbsent(part.head(), part);
            }
          });
    }
    Set<String> lines = new LinkedHashSet<>();
    types.stream()
        .flatMap(Type::parts)
        .filter(Type::isDeclared)
        .forEach(type -> lines.add("(declare-sort " + type + " 0)"));
    types.stream()
        .flatMap(Type::parts)
        .filter(Datatypes::isDatatype)
        .sorted(Comparator.comparingLong(type -> type.parts().count()))
        .forEach(type -> lines.add(Datatypes.declaration(type)));
    for (Expr use : firstUses.values()) {
      String parameters = list(use.arguments().stream().map(Expr::type).toList());
      lines.add("(declare-fun " + use.head() + " " + parameters + " " + use.type() + ")");
    }
    return lines;
  }

  private static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(" ", "(", ")"));
  }
}
