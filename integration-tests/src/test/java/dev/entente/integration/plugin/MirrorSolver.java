package dev.entente.integration.plugin;

import dev.entente.api.Literals;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The least solver that the contract allows: it decides its literals afresh in each full check. */
final class MirrorSolver implements TheorySolver {
  private final TheoryContext context;
  private final Map<Integer, Term> equalities = new HashMap<>();
  private final List<Integer> assumed = new ArrayList<>();

  /** The number of the shape that each term stands for. */
  private final Map<Term, Integer> shapes = new LinkedHashMap<>();

  MirrorSolver(TheoryContext context) {
    this.context = context;
  }

  @Override
  public void register(Term atom, int literal) {
    equalities.put(Literals.variable(literal), atom);
    atom.arguments().forEach(this::share);
  }

  @Override
  public void share(Term term) {
    if (term.is(Mirrors.Operation.MIRROR)) {
      share(term.argument(0));
    }
    shapes.putIfAbsent(term, 0);
  }

  @Override
  public void assume(int literal) {
    assumed.add(literal);
    context.onBacktrack(() -> assumed.remove(assumed.size() - 1));
  }

  @Override
  public Verdict check(Effort effort) {
    if (effort == Effort.PARTIAL || holdTogether(assumed)) {
      return Verdict.CONSISTENT;
    }
    List<Integer> needed = new ArrayList<>(assumed);
    for (Integer literal : assumed) {
      needed.remove(literal);
      if (holdTogether(needed)) {
        needed.add(literal);
      }
    }
    needed.forEach(context.conflict()::add);
    return Verdict.CONFLICT;
  }

  /** Gives terms one shape only where an equality forces it, and then evaluates the literals. */
  private boolean holdTogether(List<Integer> literals) {
    int unused = 0;
    for (Map.Entry<Term, Integer> entry : shapes.entrySet()) {
      Term term = entry.getKey();
      boolean image = term.is(Mirrors.Operation.MIRROR);
      entry.setValue(image ? shapes.get(term.argument(0)) ^ 1 : 2 * unused++);
    }
    for (int literal : literals) {
      int from = shapeOfSide(literal, 0);
      int to = shapeOfSide(literal, 1);
      if (Literals.isPositive(literal)) {
        shapes.replaceAll((term, shape) -> shape / 2 == from / 2 ? shape ^ from ^ to : shape);
      }
    }
    return literals.stream()
        .allMatch(l -> Literals.isPositive(l) == (shapeOfSide(l, 0) == shapeOfSide(l, 1)));
  }

  private int shapeOfSide(int literal, int side) {
    return shapes.get(equalities.get(Literals.variable(literal)).argument(side));
  }

  @Override
  public void buildModel(ModelBuilder model) {
    shapes.forEach((term, shape) -> model.assign(term, Mirrors.shape(shape)));
  }
}
