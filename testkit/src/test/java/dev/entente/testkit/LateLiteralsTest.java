package dev.entente.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.combination.dtc.DtcPlugin;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lra.LraTheory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A member of a combination may learn of an atom long after its literal was assumed. */
class LateLiteralsTest {
  private static final Combination DTC =
      SolverFactory.of(new DpllPlugin(), new DtcPlugin()).combinations().get(0);
  private static final Symbol F = FunctionSymbol.declare("f", List.of(Sort.REAL), Sort.REAL);

  private final Random random = new Random(1);
  private final List<RecordingSolver> members = new ArrayList<>();
  private RandomWalkContext context;
  private TheorySolver combined;

  /** A solver that finds no conflict, and keeps what it is told. */
  private static final class RecordingSolver implements TheorySolver {
    final TheoryContext context;
    final List<Integer> registered = new ArrayList<>();
    final List<Integer> assumed = new ArrayList<>();

    RecordingSolver(TheoryContext context) {
      this.context = context;
    }

    @Override
    public void register(Term atom, int literal) {
      registered.add(literal);
    }

    @Override
    public void assume(int literal) {
      assumed.add(literal);
      context.onBacktrack(() -> assumed.remove(assumed.size() - 1));
    }

    @Override
    public Verdict check(Effort effort) {
      return Verdict.CONSISTENT;
    }

    @Override
    public void explain(int literal, LiteralSink reasons) {
      assumed.forEach(reasons::add);
    }

    @Override
    public void buildModel(ModelBuilder model) {}
  }

  private Theory recording(Theory language) {
    return new ForwardingTheory(language) {
      @Override
      public Set<Trait> traits() {
        return Set.of();
      }

      @Override
      public TheorySolver newSolver(TheoryContext own) {
        members.add(new RecordingSolver(own));
        return members.get(members.size() - 1);
      }
    };
  }

  private void start() {
    members.clear();
    List<Theory> theories = List.of(recording(new EufTheory()), recording(new LraTheory()));
    Theory theory = DTC.combine(theories, Options.DEFAULTS);
    context = new RandomWalkContext(theory, Options.DEFAULTS);
    combined = theory.newSolver(context);
  }

  private void settle() {
    while (!context.toRegister.isEmpty()) {
      int literal = context.toRegister.remove();
      combined.register(context.formula(literal), literal);
    }
    while (!context.toAssume.isEmpty()) {
      combined.assume(context.toAssume.remove());
    }
    assertThat(combined.check(Effort.PARTIAL)).isEqualTo(Verdict.CONSISTENT);
  }

  private static Term variable(int index) {
    return Terms.constant("x" + index, Sort.REAL);
  }

  private Term atom() {
    int index = random.nextInt(8);
    Term one = variable(index);
    Term other = variable((index + 1 + random.nextInt(2)) % 8);
    return switch (random.nextInt(6)) {
      case 0 -> Terms.le(one, other);
      case 1 -> Terms.eq(Terms.apply(F, one), Terms.apply(F, other));
      default -> Terms.eq(one, other);
    };
  }

  @Test
  void afterAnyBacktrackAMemberHoldsEachTrueLiteralOfItsAtomsOnce() {
    for (int walk = 0; walk < 100; walk++) {
      start();
      for (int step = 0; step < 40; step++) {
        if (step > 12 && context.undo.level() > 0 && random.nextInt(3) > 0) {
          context.undo.backtrackTo(context.undo.level() - 1);
          combined.backtrackTo(context.undo.level());
        } else {
          context.undo.pushLevel();
          combined.pushLevel();
          context.assign(context.introduce(atom()));
        }
        settle();
        for (RecordingSolver member : members) {
          assertThat(member.assumed)
              .containsExactlyInAnyOrderElementsOf(
                  member.registered.stream().filter(context::isTrue).toList());
        }
      }
    }
  }

  @Test
  void aMemberExplainsWhatItPropagatedBeforeTheAtomWasRegistered() {
    start();
    int reason = context.introduce(Terms.lt(variable(0), variable(1)));
    context.assign(reason);
    settle();
    TheoryContext arithmetic = members.get(1).context;
    int consequence = arithmetic.literal(Terms.le(variable(0), variable(1)));
    assertThat(arithmetic.propagate(consequence)).isTrue();
    List<Integer> reasons = new ArrayList<>();
    combined.explain(consequence, reasons::add);
    assertThat(reasons).containsExactly(reason);
  }
}
