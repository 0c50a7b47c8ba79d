package dev.entente.lab.purify;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Theory;
import dev.entente.combination.common.Purified;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.text.MathNotation;
import dev.entente.lab.text.Text;
import dev.entente.smtlib.Printer;
import dev.entente.solver.SolverOptions;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Shows the purification of a problem: its atoms grouped by theory, and the interface variables,
 * which are the terms that several theories share. The solver shares compound terms directly. For
 * display, each such term gets a fresh name here, as in the literature.
 */
public final class PureParts {
  private final List<Theory> theories;
  private final Purified purified;
  private final Map<Term, Term> names = new LinkedHashMap<>();

  /** Purifies a problem for the theories that a solver chooses for it. */
  public PureParts(Lab lab, Problem problem) {
    Lab unsimplified =
        lab.with(SolverOptions.SIMPLIFY, false).with(SolverOptions.PREPROCESS, false);
    theories = unsimplified.with(SolverOptions.WORK_LIMIT, 1L).run(problem).theories();
    List<Term> subterms = subtermsWithDefinitions(problem);
    List<Term> atoms = subterms.stream().filter(Atoms::isAtom).distinct().toList();
    purified =
        theories.isEmpty() ? new Purified(Map.of(), List.of()) : Purified.of(atoms, theories);
    Set<String> taken = new HashSet<>();
    subterms.forEach(term -> taken.add(term.symbol().spelling()));
    int number = 0;
    for (Term variable : purified.interfaceVariables()) {
      if (!variable.isConstant()) {
        do {
          number++;
        } while (taken.contains("t" + number));
        names.put(variable, Terms.constant("t" + number, variable.sort()));
      }
    }
  }

  /** The search also sees the formulas that say what {@code ite}, {@code div} and such mean. */
  private static List<Term> subtermsWithDefinitions(Problem problem) {
    Rewriter rewriter = Rewriter.minimal();
    List<Term> subterms = new ArrayList<>();
    TermWalk<Term> walk =
        new TermWalk<>() {
          @Override
          protected Term leave(Term term) {
            subterms.add(term);
            return term;
          }
        };
    problem.conjuncts().forEach(walk::valueOf);
    for (int i = 0; i < subterms.size(); i++) {
      Term term = subterms.get(i);
      if (term.symbol().isDefined() && !term.sort().isBool()) {
        rewriter.markRewritten(term);
        walk.valueOf(rewriter.rewrite(term.symbol().definition(term).orElseThrow()));
      }
    }
    return subterms;
  }

  /** The terms that more than one theory sees. */
  public List<Term> interfaceVariables() {
    return purified.interfaceVariables();
  }

  /** Writes each theory's atoms, and then the interface variables. */
  public void print(PrintWriter out) {
    Set<Term> unowned = new LinkedHashSet<>(names.keySet());
    for (Theory theory : theories) {
      out.println("Atoms of " + theory.name() + ":");
      for (Term atom : purified.parts().getOrDefault(theory.name(), List.of())) {
        out.println("  " + withNamedArguments(atom));
      }
      for (Term term : names.keySet()) {
        if (theory.signatures().stream().anyMatch(term::belongsTo) && unowned.remove(term)) {
          out.println("  " + definition(term));
        }
      }
    }
    if (!unowned.isEmpty()) {
      out.println("Names of terms that are variables to every theory:");
      unowned.forEach(term -> out.println("  " + definition(term)));
    }
    List<String> variables =
        interfaceVariables().stream()
            .map(variable -> Text.visible(Printer.term(names.getOrDefault(variable, variable))))
            .sorted(MathNotation.ORDER)
            .toList();
    out.println(
        "Interface variables: " + (variables.isEmpty() ? "none" : String.join(" ", variables)));
    out.println("Interface equalities: " + countPairs());
  }

  private long countPairs() {
    Map<Sort, Long> sizes =
        interfaceVariables().stream()
            .collect(Collectors.groupingBy(Term::sort, Collectors.counting()));
    return sizes.values().stream().mapToLong(size -> size * (size - 1) / 2).sum();
  }

  private String definition(Term term) {
    return "(= " + names.get(term) + " " + withNamedArguments(term) + ")";
  }

  private String withNamedArguments(Term term) {
    List<Term> arguments = term.arguments().stream().map(part -> part.substitute(names)).toList();
    return Text.visible(
        Printer.term(arguments.isEmpty() ? term : Terms.apply(term.symbol(), arguments)));
  }
}
