package dev.entente.integration.benchmarks.jmh;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Rational;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.dpll.Dpll;
import dev.entente.smtlib.ScriptReader;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lra.LraTheory;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops in which a solver spends its time, each through the interface that its caller uses. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class HotLoops {
  private static final int LITERALS = 20_000;
  private static final int MERGES = 2_000;
  private static final int PIVOTS = 200;
  private static final int ASSERTIONS = 2_000;

  /** Clauses of three literals, by which either of two assumptions implies every variable. */
  @State(Scope.Thread)
  public static class Implications {
    final Engine engine = new Dpll().newEngine(new EufTheory(), new Surroundings());
    final int[][] assumptions = new int[2][];
    int turn;

    /** Each variable follows from two earlier ones. */
    public Implications() {
      Random random = new Random(1);
      int[] literals = IntStream.range(0, LITERALS).map(i -> engine.newVariable()).toArray();
      for (int i = 0; i < 2; i++) {
        assumptions[i] = new int[] {literals[i]};
        engine.addClause(Literals.negate(literals[i]), literals[1 - i]);
      }
      for (int i = 2; i < LITERALS; i++) {
        int one = random.nextInt(i);
        int other = (one + 1 + random.nextInt(i - 1)) % i;
        engine.addClause(
            Literals.negate(literals[one]), Literals.negate(literals[other]), literals[i]);
      }
    }
  }

  /** An operation is one literal, propagated and undone. */
  @Benchmark
  @OperationsPerInvocation(LITERALS)
  public Answer propagation(Implications state) {
    state.turn = 1 - state.turn;
    return state.engine.solve(state.assumptions[state.turn], Engine.UNLIMITED);
  }

  /** Two towers of applications, which merge all the way up when their bases do. */
  @State(Scope.Thread)
  public static class Towers {
    final TheorySolver solver = new EufTheory().newSolver(new Surroundings());

    /** Literal 0 equates the bases. */
    public Towers() {
      Sort sort = Sort.declare("U");
      FunctionSymbol f = FunctionSymbol.declare("f", List.of(sort, sort), sort);
      Term[] bases = {Terms.constant("a", sort), Terms.constant("b", sort)};
      Term[] tops = bases.clone();
      for (int i = 0; i < 2 * (MERGES - 1); i++) {
        tops[i % 2] = Terms.apply(f, tops[i % 2], Terms.constant("c" + i / 2, sort));
      }
      solver.register(Terms.eq(bases[0], bases[1]), 0);
      solver.register(Terms.eq(tops[0], tops[1]), 2);
      solver.check(Effort.PARTIAL);
    }
  }

  /** An operation is one merge of two classes, made and undone. */
  @Benchmark
  @OperationsPerInvocation(MERGES)
  public Verdict congruence(Towers state) {
    state.solver.pushLevel();
    state.solver.assume(0);
    state.solver.check(Effort.PARTIAL);
    state.solver.backtrackTo(0);
    return state.solver.check(Effort.PARTIAL);
  }

  /** Sixty inequalities over twelve unknowns, with coefficients of so many bits. */
  @State(Scope.Thread)
  public static class Inequalities {
    static final int UNKNOWNS = 12;
    static final int ATOMS = 60;
    static final int ASSUMED = 20;

    @Param({"1", "80"})
    public int bits;

    final Surroundings surroundings = new Surroundings();
    final TheorySolver solver = new LraTheory().newSolver(surroundings);
    final SplittableRandom random = new SplittableRandom(1);

    /** Each has three unknowns. */
    @Setup
    public void register() {
      Random digits = new Random(1);
      for (int atom = 0; atom < ATOMS; atom++) {
        Term[] summands =
            digits
                .ints(0, UNKNOWNS)
                .distinct()
                .limit(3)
                .mapToObj(i -> Terms.multiply(number(digits), Terms.constant("x" + i, Sort.REAL)))
                .toArray(Term[]::new);
        solver.register(Terms.le(Terms.add(summands), number(digits)), Literals.positive(atom));
      }
      solver.check(Effort.PARTIAL);
    }

    private Term number(Random digits) {
      BigInteger size = new BigInteger(bits, digits).add(BigInteger.ONE);
      return Terms.real(Rational.of(digits.nextBoolean() ? size : size.negate()));
    }
  }

  /** An operation is one pivot, with its share of the checks around it. */
  @Benchmark
  @OperationsPerInvocation(PIVOTS)
  public long pivoting(Inequalities state) {
    long goal = (state.surroundings.pivots() / PIVOTS + 1) * PIVOTS;
    while (state.surroundings.pivots() < goal) {
      state.solver.pushLevel();
      int first = state.random.nextInt(Inequalities.ATOMS - Inequalities.ASSUMED + 1);
      for (int atom = first; atom < first + Inequalities.ASSUMED; atom++) {
        state.solver.assume(
            Literals.negateUnless(state.random.nextBoolean(), Literals.positive(atom)));
      }
      state.solver.check(Effort.PARTIAL);
      state.solver.backtrackTo(0);
      state.solver.check(Effort.PARTIAL);
    }
    return goal;
  }

  /** A script of declarations and assertions. */
  @State(Scope.Thread)
  public static class Text {
    final byte[] bytes;

    /** Each assertion has a {@code let}, and about 80 bytes. */
    public Text() {
      Random random = new Random(1);
      StringBuilder text = new StringBuilder("(declare-fun f (Int) Int)\n");
      IntStream.range(0, 100).forEach(i -> text.append("(declare-const x%d Int)\n".formatted(i)));
      for (int i = 0; i < ASSERTIONS; i++) {
        text.append(
            "(assert (let ((?v (+ x%d (* %d x%d)))) (or (<= ?v %d) (not (= (f ?v) x%d)))))\n"
                .formatted(random.ints(5, 0, 100).boxed().toArray()));
      }
      bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    }
  }

  /** An operation is one assertion, read into terms. */
  @Benchmark
  @OperationsPerInvocation(ASSERTIONS)
  public int reading(Text state) {
    ScriptReader reader = new ScriptReader(new ByteArrayInputStream(state.bytes), List.of());
    int commands = 0;
    while (reader.next().isPresent()) {
      commands++;
    }
    return commands;
  }
}
