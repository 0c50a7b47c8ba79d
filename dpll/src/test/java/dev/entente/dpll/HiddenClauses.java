package dev.entente.dpll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A theory whose axioms are clauses that the engine is not told. At random it reports each as a
 * conflict, a propagation or a lemma, or not until the full check. It holds the engine to its
 * promises.
 */
record HiddenClauses(List<int[]> axioms, Random random) implements Theory {
  @Override
  public String name() {
    return "hidden";
  }

  @Override
  public List<Signature> signatures() {
    return List.of();
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new TheorySolver() {
      final Set<Integer> assumed = new HashSet<>();
      final Map<Integer, int[]> reasons = new HashMap<>();
      boolean settled;

      @Override
      public void register(Term atom, int literal) {
        settled = false;
      }

      @Override
      public void assume(int literal) {
        assertThat(assumed).doesNotContain(literal, Literals.negate(literal));
        assumed.add(literal);
        context.onBacktrack(() -> assumed.remove(literal));
        settled = false;
      }

      @Override
      public void pushLevel() {
        assertThat(settled).isTrue();
      }

      @Override
      public void backtrackTo(int level) {
        settled = false;
      }

      @Override
      public Verdict check(Effort effort) {
        for (int[] axiom : axioms) {
          int[] open =
              Arrays.stream(axiom).filter(l -> !assumed.contains(Literals.negate(l))).toArray();
          if (open.length == 0 && (effort == Effort.FULL || random.nextBoolean())) {
            return refute(axiom);
          } else if (open.length == 1 && random.nextBoolean() && context.propagate(open[0])) {
            reasons.put(open[0], axiom);
          } else if (random.nextInt(200) == 0) {
            context.hint(axiom);
          }
        }
        settled = true;
        return Verdict.CONSISTENT;
      }

      private Verdict refute(int[] axiom) {
        if (random.nextInt(4) == 0) {
          int fresh = context.literal(Bench.atom(100 + random.nextInt(3)));
          for (int sign : new int[] {fresh, Literals.negate(fresh)}) {
            context.lemma(IntStream.concat(Arrays.stream(axiom), IntStream.of(sign)).toArray());
          }
          return Verdict.LEMMAS;
        }
        LiteralSink conflict = context.conflict();
        Arrays.stream(axiom).map(Literals::negate).forEach(conflict::add);
        return Verdict.CONFLICT;
      }

      @Override
      public void explain(int literal, LiteralSink sink) {
        for (int other : reasons.get(literal)) {
          if (other != literal) {
            assertThat(assumed).contains(Literals.negate(other));
            sink.add(Literals.negate(other));
          }
        }
      }

      @Override
      public void buildModel(ModelBuilder model) {}
    };
  }
}
