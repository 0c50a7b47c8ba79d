package dev.entente.integration.interpolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.InterpolationTree;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds named formulas, and checks their interpolants against the definition, by plain solving. */
final class InterpolantCheck {
  static final SolverFactory FACTORY = SolverFactory.discover();
  static final Options INTERPOLATING =
      Options.DEFAULTS.with(SolverOptions.PRODUCE_INTERPOLANTS, true);

  final Solver solver;
  private final SolverFactory factory;
  private final Map<String, Term> formulas = new HashMap<>();

  /** Asserts the formulas under the names "0", "1" and so on. */
  InterpolantCheck(Options options, List<Term> parts) {
    this(FACTORY, options, parts);
  }

  InterpolantCheck(SolverFactory factory, Options options, List<Term> parts) {
    this.factory = factory;
    solver = factory.newSolver(options);
    parts.forEach(this::add);
  }

  /** Asserts a formula under the next name. */
  final void add(Term part) {
    String name = String.valueOf(formulas.size());
    formulas.put(name, part);
    solver.add(name, part);
  }

  /** The sequence of all formulas, in order. */
  InterpolationTree sequence() {
    InterpolationTree tree = InterpolationTree.of("0");
    for (int i = 1; i < formulas.size(); i++) {
      tree = InterpolationTree.of(String.valueOf(i)).withChildren(tree);
    }
    return tree;
  }

  /** The interpolants of a tree that names every formula, once they have been checked. */
  List<Term> confirmed(InterpolationTree tree) {
    List<Term> found = solver.interpolants(tree);
    List<Term> withRoot = new ArrayList<>(found);
    withRoot.add(Terms.FALSE);
    Iterator<Term> unchecked = withRoot.iterator();
    confirm(tree, unchecked);
    assertThat(unchecked).isExhausted();
    return found;
  }

  private Term confirm(InterpolationTree node, Iterator<Term> interpolants) {
    List<Term> premises = new ArrayList<>();
    node.names().forEach(name -> premises.add(formulas.get(name)));
    node.children().forEach(child -> premises.add(confirm(child, interpolants)));
    Term interpolant = interpolants.next();
    Map<String, Term> outside = new HashMap<>(formulas);
    List<Term> inside = namesOf(node).stream().map(outside::remove).toList();
    assertThat(symbolsOf(inside)).containsAll(symbolsOf(List.of(interpolant)));
    assertThat(symbolsOf(List.copyOf(outside.values())))
        .containsAll(symbolsOf(List.of(interpolant)));
    assertThat(factory.newSolver().check(Terms.and(premises), Terms.not(interpolant)))
        .as("%s entails %s", premises, interpolant)
        .isEqualTo(Answer.UNSAT);
    return interpolant;
  }

  private static List<String> namesOf(InterpolationTree node) {
    List<String> names = new ArrayList<>(node.names());
    node.children().forEach(child -> names.addAll(namesOf(child)));
    return names;
  }

  private static Set<Symbol> symbolsOf(List<Term> formulas) {
    return Terms.and(formulas).subterms().stream()
        .map(Term::symbol)
        .filter(FunctionSymbol.class::isInstance)
        .collect(Collectors.toSet());
  }

  long statistic(String name) {
    return solver.statistics().getOrDefault(name, 0L);
  }
}
