package dev.entente.combination.no;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.List;

/**
 * Nelson-Oppen as the engine sees it: one theory, over the input's atoms only. Early pruning asks
 * each member alone; a full check runs the {@link CaseSearch}. Its last, consistent case stays open
 * for the sake of the model, until the engine says anything new.
 */
final class NelsonOppenSolver implements TheorySolver {
  private final Cases cases;
  private final CaseSearch search;
  private int atoms;
  private int level;
  private int assumed;
  private final IntList assumedAtLevel = new IntList();

  NelsonOppenSolver(List<Theory> theories, TheoryContext context) {

    cases = new Cases(context);
    search = new CaseSearch(theories, cases);
  }

  private void closeCases() {
    if (cases.level() > level) {
      search.backtrackTo(level);
    }
    cases.setSealed(false);
  }

  @Override
  public void register(Term atom, int literal) {
    closeCases();
    atoms++;
    cases.adopt(atom, literal);
    cases.registerNewAtoms(search);
  }

  @Override
  public void share(Term term) {
    closeCases();
    search.share(term);
  }

  @Override
  public void assume(int literal) {
    closeCases();
    assumed++;
    search.assume(cases.inward(literal));
  }

  @Override
  public Verdict check(Effort effort) {
    closeCases();
    Verdict verdict =
        effort == Effort.FULL ? search.check(Effort.FULL) : search.prune(assumed == atoms);
    if (verdict != Verdict.CONSISTENT) {
      closeCases();
    }
    return verdict == Verdict.CONFLICT ? cases.reportConflict(search.refutation()) : verdict;
  }

  @Override
  public void explain(int literal, LiteralSink reasons) {
    cases.explain(search, literal, reasons);
  }

  @Override
  public void pushLevel() {
    if (cases.level() > level) {
      search.backtrackTo(level);
      search.prune(false);
    }
    cases.setSealed(false);
    assumedAtLevel.add(assumed);
    level++;
    search.pushLevel();
  }

  @Override
  public void backtrackTo(int target) {
    level = target;
    assumed = assumedAtLevel.get(target);
    assumedAtLevel.truncate(target);
    closeCases();
  }

  @Override
  public int preferredSign(int literal) {
    int local = cases.inward(literal);
    return Literals.negateUnless(search.preferredSign(local) == local, literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    search.buildModel(model);
  }
}
