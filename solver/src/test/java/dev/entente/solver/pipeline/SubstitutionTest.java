package dev.entente.solver.pipeline;

import static dev.entente.api.term.Terms.add;
import static dev.entente.api.term.Terms.constant;
import static dev.entente.api.term.Terms.eq;
import static dev.entente.api.term.Terms.integer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.internal.ModelAccess;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.limits.StopPoller;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
  private static final Term X = constant("x", Sort.INT);
  private static final Term Y = constant("y", Sort.INT);
  private static final Term Z = constant("z", Sort.INT);

  private final Substitution substitution =
      new Substitution(Rewriter.simplifying(), new StopPoller(new PlainEnvironment()));

  @Test
  void aModelGetsValuesForAChainOfEliminatedConstants() {
    substitution.extend(Map.of(X, add(Y, integer(1)), Y, add(Z, Z)));
    Model found = Model.EMPTY.with(Map.of(Z, integer(3)));
    Model model = ModelAccess.complete(found, substitution.completion(new Vocabulary()));
    assertThat(model.evaluate(List.of(X, Y))).containsExactly(integer(7), integer(6));
  }

  @Test
  void aDefinitionThatWouldCloseACycleIsLeftOut() {
    assertThat(substitution.extend(Map.of(X, Y, Y, X))).isEqualTo(1);
    assertThat(substitution.apply(eq(X, Y))).isEqualTo(Terms.TRUE);
  }
}
