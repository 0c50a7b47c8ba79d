package dev.entente.solver.portfolio;

import dev.entente.api.Answer;
import dev.entente.api.Environment;
import dev.entente.api.engine.ClauseExchange;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.Term;
import dev.entente.api.theory.ModelBuilder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Engines that take turns at the same clauses, until one has an answer. They share nothing that
 * they learn. All turns are measured in counted work, so a run is repeatable.
 *
 * <p>The first engine is the <em>lead</em>, and the others are its <em>assistants</em>. The lead's
 * first turn is long enough to settle most checks, and each later turn is half as long again.
 * Between two turns, each assistant gets a small share of that much work. It gets further shares
 * while its search {@link Engine#isPromising is promising}, up to a whole turn. The literals of the
 * portfolio are the lead's.
 */
final class Portfolio implements Engine {
  /** The first turn is longer by its basic length for every so many variables and literals. */
  private static final int SIZE_PER_TURN = 1 << 16;

  private final Engine lead;
  private final List<SecondaryEngine> assistants;
  private final Environment environment;
  private long size;

  /** The assistant that gave the last answer, if one did. It goes first in the next check. */
  private @Nullable SecondaryEngine winner;

  Portfolio(Engine lead, List<SecondaryEngine> assistants, Environment environment) {
    this.lead = lead;
    this.assistants = assistants;
    this.environment = environment;
  }

  @Override
  public int newVariable() {
    return announce(lead.newVariable(), null);
  }

  @Override
  public int newAtom(Term atom) {
    return announce(lead.newAtom(atom), atom);
  }

  private int announce(int literal, @Nullable Term atom) {
    size++;
    for (int i = 0; i < assistants.size(); i++) {
      assistants.get(i).noteVariable(literal, atom);
    }
    return literal;
  }

  @Override
  public void addClause(int... literals) {
    size += literals.length;
    for (int i = 0; i < assistants.size(); i++) {
      assistants.get(i).noteClause(literals);
    }
    lead.addClause(literals);
  }

  @Override
  public void setNeeded(int literal, boolean needed) {
    lead.setNeeded(literal, needed);
  }

  @Override
  public void setClauseExchange(ClauseExchange exchange) {
    lead.setClauseExchange(exchange);
  }

  @Override
  public Answer solve(int[] assumptions, long budget) {
    long start = environment.work();
    long basic = environment.options().get(AutoEngine.FIRST_TURN);
    long turn = basic + basic / SIZE_PER_TURN * size;
    SecondaryEngine favourite = winner != null && assistants.contains(winner) ? winner : null;
    winner = null;
    Answer answer =
        favourite == null ? Answer.UNKNOWN : assist(favourite, assumptions, Math.min(turn, budget));
    while (answer == Answer.UNKNOWN) {
      long before = environment.work();
      long left = budget - (before - start);
      long granted = assistants.isEmpty() ? left : Math.min(turn, left);
      answer = lead.solve(assumptions, granted);
      boolean gaveUp = environment.work() - before < granted;
      if (answer != Answer.UNKNOWN || gaveUp || granted == left || environment.shouldStop()) {
        break;
      }
      for (SecondaryEngine assistant : List.copyOf(assistants)) {
        if (answer == Answer.UNKNOWN) {
          answer = assist(assistant, assumptions, Math.min(turn, left - granted));
        }
      }
      turn += turn / 2 + 1;
    }
    return answer;
  }

  private Answer assist(SecondaryEngine assistant, int[] assumptions, long turn) {
    environment.counter("auto.turns").increment();
    long start = environment.work();
    long percent = environment.options().get(AutoEngine.ASSISTANT_SHARE);
    Answer answer = assistant.solve(assumptions, turn * percent / 100 + 1, turn);
    environment.counter("auto.assistant_work").add(environment.work() - start);
    if (assistant.hasDroppedOut()) {
      assistants.remove(assistant);
    } else if (answer != Answer.UNKNOWN) {
      environment.counter("auto.assistant_answers").increment();
      winner = assistant;
    }
    return answer;
  }

  @Override
  public int[] failedAssumptions() {
    return winner == null ? lead.failedAssumptions() : winner.failedAssumptions();
  }

  @Override
  public boolean isTrue(int literal) {
    return winner == null ? lead.isTrue(literal) : winner.isTrue(literal);
  }

  @Override
  public void buildModel(ModelBuilder model) {
    (winner == null ? lead : winner.engine()).buildModel(model);
  }

  /** A caller that needs an ability which the winning assistant lacks gets the lead from now on. */
  @Override
  public <C> Optional<C> capability(Class<C> type) {
    Optional<C> ability = (winner == null ? lead : winner.engine()).capability(type);
    if (winner != null && ability.isEmpty()) {
      assistants.remove(winner);
    }
    return ability;
  }
}
