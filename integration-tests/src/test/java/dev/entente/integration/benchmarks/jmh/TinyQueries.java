package dev.entente.integration.benchmarks.jmh;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Status;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.entente.api.Answer;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a program analyser asks thousands of times: a new solver, 20 constraints over the integers,
 * a check, and one value. Each peer keeps what its users would keep, as Entente keeps its factory.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class TinyQueries {
  private static final int VARIABLES = 8;
  private static final int CONSTRAINTS = 20;
  private static final int QUERIES = 64;

  /** {@code factor * x + y <= z + bound}. */
  private record Bound(int factor, int x, int y, int z, int bound) {}

  /** Each query is a list of disjunctions. */
  private final List<List<List<Bound>>> queries =
      IntStream.range(0, QUERIES).mapToObj(TinyQueries::query).toList();

  private int next;

  /** Entente's factory. */
  @State(Scope.Thread)
  public static class Factory {
    final SolverFactory solvers = SolverFactory.discover();
  }

  /** Z3's context. */
  @State(Scope.Thread)
  public static class Z3 {
    final Context context = new Context();
  }

  /** Every fourth constraint is a disjunction. A hidden solution keeps the query satisfiable. */
  private static List<List<Bound>> query(int seed) {
    Random random = new Random(seed);
    int[] solution = random.ints(VARIABLES, -20, 20).toArray();
    List<List<Bound>> constraints = new ArrayList<>();
    for (int i = 0; i < CONSTRAINTS; i++) {
      Bound holding = bound(random, solution, random.nextInt(10));
      constraints.add(
          i % 4 == 0 ? List.of(bound(random, solution, -5), holding) : List.of(holding));
    }
    return constraints;
  }

  private static Bound bound(Random random, int[] solution, int slack) {
    int factor = (1 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1);
    int[] v = random.ints(0, VARIABLES).distinct().limit(3).toArray();
    return new Bound(
        factor,
        v[0],
        v[1],
        v[2],
        factor * solution[v[0]] + solution[v[1]] - solution[v[2]] + slack);
  }

  private List<List<Bound>> nextQuery() {
    next = (next + 1) % QUERIES;
    return queries.get(next);
  }

  private static void requireSat(boolean sat) {
    if (!sat) {
      throw new AssertionError("every query is satisfiable");
    }
  }

  @Benchmark
  public Object entente(Factory factory) {
    Solver solver = factory.solvers.newSolver();
    Term[] v =
        IntStream.range(0, VARIABLES)
            .mapToObj(i -> Terms.constant("v" + i, Sort.INT))
            .toArray(Term[]::new);
    for (List<Bound> constraint : nextQuery()) {
      Term[] atoms = new Term[constraint.size()];
      for (int i = 0; i < atoms.length; i++) {
        Bound b = constraint.get(i);
        atoms[i] =
            Terms.le(
                Terms.add(Terms.multiply(Terms.integer(b.factor), v[b.x]), v[b.y]),
                Terms.add(v[b.z], Terms.integer(b.bound)));
      }
      solver.add(atoms.length == 1 ? atoms[0] : Terms.or(atoms));
    }
    requireSat(solver.check() == Answer.SAT);
    return solver.model().evaluate(v[0]);
  }

  @Benchmark
  public Object smtInterpol() {
    LogProxy quiet = new DefaultLogger();
    quiet.setLoglevel(LogProxy.LOGLEVEL_OFF);
    Script script = new SMTInterpol(quiet);
    script.setOption(":produce-models", true);
    script.setLogic(Logics.QF_LIA);
    var v = new de.uni_freiburg.informatik.ultimate.logic.Term[VARIABLES];
    for (int i = 0; i < VARIABLES; i++) {
      script.declareFun("v" + i, Script.EMPTY_SORT_ARRAY, script.sort("Int"));
      v[i] = script.term("v" + i);
    }
    for (List<Bound> constraint : nextQuery()) {
      var atoms = Arrays.copyOf(v, constraint.size());
      for (int i = 0; i < atoms.length; i++) {
        Bound b = constraint.get(i);
        var left =
            script.term(
                "+",
                script.term("*", script.numeral(BigInteger.valueOf(b.factor)), v[b.x]),
                v[b.y]);
        atoms[i] =
            script.term(
                "<=", left, script.term("+", v[b.z], script.numeral(BigInteger.valueOf(b.bound))));
      }
      script.assertTerm(atoms.length == 1 ? atoms[0] : script.term("or", atoms));
    }
    requireSat(script.checkSat() == Script.LBool.SAT);
    return script.getValue(Arrays.copyOf(v, 1));
  }

  /** Z3's simple solver is its fastest way to answer a tiny query. */
  @Benchmark
  public Object z3(Z3 z3) {
    Context c = z3.context;
    var solver = c.mkSimpleSolver();
    IntExpr[] v =
        IntStream.range(0, VARIABLES).mapToObj(i -> c.mkIntConst("v" + i)).toArray(IntExpr[]::new);
    for (List<Bound> constraint : nextQuery()) {
      BoolExpr[] atoms = new BoolExpr[constraint.size()];
      for (int i = 0; i < atoms.length; i++) {
        Bound b = constraint.get(i);
        @SuppressWarnings("unchecked")
        BoolExpr atom =
            c.mkLe(
                c.mkAdd(c.mkMul(c.mkInt(b.factor), v[b.x]), v[b.y]),
                c.mkAdd(v[b.z], c.mkInt(b.bound)));
        atoms[i] = atom;
      }
      solver.add(new BoolExpr[] {atoms.length == 1 ? atoms[0] : c.mkOr(atoms)});
    }
    requireSat(solver.check(new BoolExpr[0]) == Status.SATISFIABLE);
    return solver.getModel().eval(v[0], true);
  }
}
