package dev.entente.combination.chain;

import dev.entente.api.Literals;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.Verdict;
import dev.entente.checker.referee.Referee;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * A {@link ChainSolver} that checks itself as it runs, for use when theories' contracts are
 * checked. It throws if the chain breaks one of the six properties in section 3.3 of Cotton and
 * Maler, such as that a literal withheld from a link really follows from those that the link was
 * given. It keeps its own record of the assumed literals (the paper's A), and of the consequences
 * that each link has reported (the paper's ρ).
 *
 * <p>Consistency is judged by a fresh solver of the link's theory. Before a decision that solver
 * makes only a partial check, because the link itself may rightly miss some conflicts then, such as
 * those of integers. After a full check, the fresh solver makes a complete search.
 */
final class AuditedSolver extends ChainSolver {
  /** A member of ρ. */
  private record Consequence(int link, int constraint) {}

  private final List<Theory> theories;
  private final TheoryContext context;
  private final List<Referee> referees = new ArrayList<>();
  private final Map<Integer, Term> formulas = new HashMap<>();
  private final Set<Integer> assignment = new LinkedHashSet<>();
  private final Set<Consequence> reported = new LinkedHashSet<>();

  /** The consequences that the context has taken in the current check. */
  private final Set<Consequence> taken = new LinkedHashSet<>();

  /**
   * Starts with no atom.
   *
   * @param links the theories to run
   * @param theories the same theories, unchecked, for the fresh solvers of the referees
   */
  AuditedSolver(
      List<Theory> links, List<Theory> theories, EngineFactory engine, TheoryContext context) {
    super(links, context);
    this.theories = theories;
    this.context = context;
    for (Theory theory : theories) {
      referees.add(new Referee(theory, engine, context));
    }
  }

  @Override
  public void register(Term atom, int literal) {
    formulas.put(literal, atom);
    formulas.put(Literals.negate(literal), Terms.not(atom));
    super.register(atom, literal);
  }

  @Override
  public void assume(int literal) {
    assignment.add(literal);
    context.onBacktrack(() -> assignment.remove(literal));
    super.assume(literal);
  }

  @Override
  void reported(Link link, int constraint, boolean becameTrue) {
    super.reported(link, constraint, becameTrue);
    Consequence consequence = new Consequence(link.number, constraint);
    if (becameTrue) {
      taken.add(consequence);
    }
    if (reported.add(consequence)) {
      context.onBacktrack(() -> reported.remove(consequence));
      assertBasisCobasisClosure(consequence);
      assertCobasisIrrelevancy(link.number, constraint);
    }
  }

  @Override
  public Verdict check(Effort effort) {
    taken.clear();
    Verdict verdict = super.check(effort);
    assertBasisCobasisAssignment();
    reported.forEach(this::assertBasisCobasisClosure);
    if (verdict == Verdict.CONSISTENT) {
      for (int link = 1; link <= theories.size(); link++) {
        assertBasisConsistency(link);
      }
      reported.forEach(consequence -> assertFullClosure(consequence, effort));
      for (int link = 1; link <= theories.size(); link++) {
        assertFullConsistency(link, effort == Effort.FULL);
      }
    }
    return verdict;
  }

  /** Property 1: every basis is assigned, and every assigned constraint is in the basis b_0. */
  private void assertBasisCobasisAssignment() {
    for (int constraint : formulas.keySet()) {
      if (labels.isInBasis(constraint, 0) != assignment.contains(constraint)) {
        throw violation(
            theories.size(),
            "1, basis-cobasis assignment: the label "
                + label(constraint)
                + " misstates the value of",
            List.of(formula(constraint)));
      }
    }
  }

  /**
   * Property 2: the basis of a link is consistent in its theory. Disequalities of numbers are left
   * to property 3. A partial check meets their conflicts only if it happens to propagate the
   * equality, so a fresh solver may find one that the link has rightly missed.
   */
  private void assertBasisConsistency(int link) {
    List<Term> basis = basis(link);
    basis.removeIf(AuditedSolver::isDisequalityOfNumbers);
    if (referees.get(link - 1).refutesInPartialCheck(basis)) {
      throw violation(link, "2, basis consistency: a fresh solver refutes its basis", basis);
    }
  }

  private static boolean isDisequalityOfNumbers(Term literal) {
    return literal.is(Core.NOT)
        && literal.argument(0).is(Core.EQ)
        && literal.argument(0).argument(0).sort().isNumeric();
  }

  /**
   * Property 3: before a decision and at the end, all the assumed constraints in a link's language
   * are consistent in its theory. Before a decision that follows from properties 2 and 4, if each
   * of them is in the basis or the cobasis (the paper's Lemma 5.2).
   */
  private void assertFullConsistency(int link, boolean isFinal) {
    List<Term> open =
        assigned(link, c -> !labels.isInBasis(c, link) && !labels.isInCobasis(c, link));
    if (!open.isEmpty()) {
      throw violation(link, "3, full consistency: it has not been checked with", open);
    }
    List<Term> all = assigned(link, constraint -> true);
    if (isFinal && referees.get(link - 1).refutes(all)) {
      throw violation(
          link, "3, full consistency: a fresh solver refutes the final assignment", all);
    }
  }

  /** Property 4: what is filtered follows from the rest, in the link's theory and in the last. */
  private void assertCobasisIrrelevancy(int link, int constraint) {
    List<Term> negated = basis(link);
    negated.add(formula(Literals.negate(constraint)));
    for (Referee referee : List.of(referees.get(link - 1), referees.get(referees.size() - 1))) {
      if (referee.findModel(negated).isPresent()) {
        throw violation(
            link,
            "4, cobasis irrelevancy: " + formula(constraint) + " does not follow from its basis",
            basis(link));
      }
    }
  }

  /** Property 5: each consequence of a basis is in that basis or in the cobasis. */
  private void assertBasisCobasisClosure(Consequence consequence) {
    int constraint = consequence.constraint;
    if (!formulas.containsKey(constraint)) {
      throw violation(
          consequence.link,
          "5, basis-cobasis closure: its consequence " + constraint + " is no constraint",
          List.of());
    }
    if (!labels.isInBasis(constraint, consequence.link)
        && !labels.isInCobasis(constraint, consequence.link)) {
      throw violation(
          consequence.link,
          "5, basis-cobasis closure: the label " + label(constraint) + " gives no role to",
          List.of(formula(constraint)));
    }
  }

  /**
   * Property 6: before a decision and at the end, each consequence is assigned. A context may
   * decline one, or take it back between checks; and one that it has assigned otherwise is a
   * conflict, which a partial check may miss.
   */
  private void assertFullClosure(Consequence consequence, Effort effort) {
    int constraint = consequence.constraint;
    boolean denied = effort == Effort.FULL && assignment.contains(Literals.negate(constraint));
    if (denied || (taken.contains(consequence) && !context.isTrue(constraint))) {
      throw violation(
          consequence.link,
          "6, full closure: a consequence is not in the assignment",
          List.of(formula(constraint)));
    }
  }

  private List<Term> basis(int link) {
    return assigned(link, constraint -> labels.isInBasis(constraint, link));
  }

  /** The chosen assigned constraints in the language of a link, in order. */
  private List<Term> assigned(int link, IntPredicate chosen) {
    List<Term> constraints = new ArrayList<>();
    for (int constraint : assignment) {
      if (link(link).knows(constraint) && chosen.test(constraint)) {
        constraints.add(formula(constraint));
      }
    }
    return constraints;
  }

  private Term formula(int constraint) {
    return Objects.requireNonNull(formulas.get(constraint));
  }

  private String label(int constraint) {
    return "<" + labels.lower(constraint) + ", " + labels.upper(constraint) + ">";
  }

  private ContractException violation(int link, String property, List<Term> constraints) {
    return new ContractException(
        theories.get(link - 1).name(), ContractClause.CHAINS, "property " + property, constraints);
  }
}
