package dev.entente.dpll.clauses;

import static dev.entente.api.Literals.negate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.dpll.assignment.Trail;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test breaks one invariant of a sound state, in which a and b are false and imply c. */
class InvariantsTest {
  private final Trail trail = new Trail();
  private final ClauseDatabase database = new ClauseDatabase(trail);
  private final int a = Literals.positive(trail.addVariable());
  private final int b = Literals.positive(trail.addVariable());
  private final int c = Literals.positive(trail.addVariable());
  private final int d = Literals.positive(trail.addVariable());
  private final UnitPropagation propagation =
      new UnitPropagation(trail, database, new Conflict(), new PlainEnvironment());
  private int clause;

  @BeforeEach
  void propagate() {
    clause = attach(a, b, c);
    for (int literal : new int[] {a, b}) {
      trail.openLevel();
      trail.assign(negate(literal), Trail.DECISION);
      propagation.run(Integer.MAX_VALUE);
    }
    assertThat(trail.reasonOf(c)).isEqualTo(clause);
    Invariants.check(trail, database);
  }

  private int attach(int... literals) {
    IntList list = new IntList();
    Arrays.stream(literals).forEach(list::add);
    return database.attach(list, false);
  }

  private void assertCaught(String message) {
    assertThatThrownBy(propagation::invariantsHold)
        .isInstanceOf(AssertionError.class)
        .hasMessage(message);
  }

  @Test
  void aVariableIsOnTheTrailOnce() {
    trail.assign(c, clause);
    assertCaught("a variable is assigned twice");
  }

  @Test
  void everyTrueLiteralIsOnTheTrail() {
    trail.values()[d] = Trail.TRUE;
    assertCaught("a true literal is not on the trail");
  }

  @Test
  void aDecisionOpensItsLevel() {
    trail.assign(d, Trail.DECISION);
    assertCaught("a decision does not open a level");
  }

  @Test
  void aReasonStartsWithItsLiteral() {
    trail.assign(d, clause);
    assertCaught("a reason does not start with the literal that it implies");
  }

  @Test
  void aReasonIsFalseBeforeItsLiteralIsTrue() {
    trail.setReason(c, Trail.binaryReason(d));
    trail.assign(negate(d), Trail.THEORY);
    assertCaught("a reason was not unit");
  }

  @Test
  void aClauseIsWatchedTwice() {
    database.watches().clear(c);
    assertCaught("a clause lacks a watch");
  }

  @Test
  void aBinaryClauseIsWatchedTwice() {
    attach(d, c);
    database.watches().clear(d);
    assertCaught("a binary clause lacks a watch");
  }

  @Test
  void onlyTheFirstTwoLiteralsAreWatched() {
    database.watches().add(a, c, clause);
    assertCaught("a clause is in a wrong watch list");
  }

  @Test
  void aBlockerBelongsToItsClause() {
    database.watches().of(c)[Watches.FIRST] = d;
    assertCaught("a blocker is not in its clause");
  }

  @Test
  void anUnsatisfiedClauseDoesNotWatchTwoFalseLiterals() {
    attach(a, b, d);
    assertCaught("a conflict went unnoticed");
  }

  @Test
  void aBinaryClauseIsNotFalse() {
    attach(a, b);
    assertCaught("a conflict went unnoticed");
  }
}
