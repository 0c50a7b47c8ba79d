package dev.entente.dpll;

import static dev.entente.api.Literals.negate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.engine.Engine;
import dev.entente.api.engine.Pruning;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.kit.Atoms;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lemmas that bring new variables, gates and atoms into a search, under every technique. */
class LemmaTest {
  private static final int INPUT_ATOMS = 5;
  private static final int ATOMS = 8;

  private final Random random = new Random(5);

  /** A solver that ignores its atoms and builds no model. */
  private abstract static class Stub implements TheorySolver {
    final TheoryContext context;

    Stub(TheoryContext context) {
      this.context = context;
    }

    @Override
    public void register(Term atom, int literal) {}

    @Override
    public void assume(int literal) {}

    @Override
    public void buildModel(ModelBuilder model) {}
  }

  private record StubTheory(Function<TheoryContext, TheorySolver> solvers) implements Theory {
    @Override
    public String name() {
      return "stub";
    }

    @Override
    public List<Signature> signatures() {
      return List.of();
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      return solvers.apply(context);
    }
  }

  /** All 288 settings of the engine's techniques. */
  private static List<Options> settings() {
    Stream<Options> all = Stream.of(Options.DEFAULTS);
    all = vary(all, Techniques.EARLY_PRUNING, List.of(Pruning.values()));
    all = vary(all, Techniques.THEORY_PROPAGATION, List.of(Techniques.Propagation.values()));
    for (Option<Boolean> flag :
        List.of(
            Techniques.THEORY_BACKJUMPING,
            Techniques.THEORY_LEARNING,
            Techniques.MEMOIZING,
            Techniques.STATIC_LEARNING,
            Techniques.DROP_PURE_ATOMS)) {
      all = vary(all, flag, List.of(true, false));
    }
    return all.toList();
  }

  private static <T> Stream<Options> vary(Stream<Options> all, Option<T> option, List<T> values) {
    return all.flatMap(options -> values.stream().map(value -> options.with(option, value)));
  }

  private static Term atom(int index) {
    return Atoms.oriented(
        Terms.eq(Terms.constant("x" + index, Sort.INT), Terms.constant("y" + index, Sort.INT)));
  }

  private Term formula(int depth) {
    if (depth == 0) {
      return atom(random.nextInt(ATOMS));
    }
    Term left = formula(depth - 1);
    Term right = Terms.not(formula(depth - 1));
    return switch (random.nextInt(4)) {
      case 0 -> Terms.and(left, right);
      case 1 -> Terms.eq(left, right);
      default -> Terms.or(left, right);
    };
  }

  private static boolean holds(Term formula, Predicate<Term> atoms) {
    if (!Atoms.isConnective(formula)) {
      return atoms.test(formula);
    }
    List<Boolean> values = formula.arguments().stream().map(part -> holds(part, atoms)).toList();
    if (formula.is(Core.NOT)) {
      return !values.get(0);
    } else if (formula.is(Core.EQ)) {
      return values.get(0).equals(values.get(1));
    }
    return formula.is(Core.AND) ? !values.contains(false) : values.contains(true);
  }

  /**
   * Knows its axioms only by stating them, each at a random check. It finds conflicts in one more
   * axiom, that the first two atoms exclude each other, from the literals that it has assumed.
   */
  private final class LazyAxioms extends Stub {
    private final List<Term> unstated;
    private final List<Term> stated = new ArrayList<>();
    private final Map<Term, Integer> literals = new HashMap<>();
    private final Set<Integer> assumed = new HashSet<>();

    LazyAxioms(TheoryContext context, List<Term> axioms) {
      super(context);
      unstated = new ArrayList<>(axioms);
    }

    @Override
    public void register(Term atom, int literal) {
      assertThat(Atoms.isAtom(atom)).isTrue();
      assertThat(literals.put(atom, literal)).isNull();
    }

    @Override
    public void assume(int literal) {
      assertThat(assumed.add(literal)).isTrue();
      context.onBacktrack(() -> assumed.remove(literal));
    }

    @Override
    public Verdict check(Effort effort) {
      if (isAssumed(atom(0)) && isAssumed(atom(1))) {
        LiteralSink conflict = context.conflict();
        conflict.add(literals.get(atom(0)));
        conflict.add(literals.get(atom(1)));
        return Verdict.CONFLICT;
      }
      if (effort == Effort.FULL) {
        assertThat(stated).allMatch(axiom -> holds(axiom, this::isAssumed));
      }
      if (unstated.isEmpty() || (effort == Effort.PARTIAL && random.nextInt(3) > 0)) {
        return Verdict.CONSISTENT;
      }
      Term axiom = unstated.remove(0);
      stated.add(axiom);
      if (random.nextBoolean()) {
        context.lemma(axiom);
      } else {
        context.lemma(context.literal(Terms.and(axiom, Terms.TRUE)));
      }
      return Verdict.LEMMAS;
    }

    private boolean isAssumed(Term atom) {
      return assumed.contains(literals.get(atom));
    }
  }

  @Test
  void formulasAsLemmasGiveTheAnswersOfEnumeration() {
    List<Term> atoms = IntStream.range(0, ATOMS).mapToObj(LemmaTest::atom).toList();
    Map<Answer, Integer> answers = new HashMap<>();
    for (Options options : settings()) {
      List<Term> axioms = Stream.generate(() -> formula(2)).limit(3).toList();
      Bench bench =
          new Bench(
              new StubTheory(context -> new LazyAxioms(context, axioms)), options, null, null);
      List<Term> all = new ArrayList<>(axioms);
      all.add(Terms.not(Terms.and(atom(0), atom(1))));
      for (int step = 0; step < 5; step++) {
        Term[] clause = new Term[2];
        Arrays.setAll(clause, i -> atom(random.nextInt(INPUT_ATOMS)));
        clause[0] = random.nextBoolean() ? clause[0] : Terms.not(clause[0]);
        all.add(Terms.or(clause[0], clause[1]));
        bench.engine.addClause(bench.literal(clause[0]), bench.literal(clause[1]));
        boolean satisfiable =
            IntStream.range(0, 1 << ATOMS)
                .anyMatch(
                    row ->
                        all.stream()
                            .allMatch(
                                f -> holds(f, atom -> (row >> atoms.indexOf(atom) & 1) == 1)));
        Answer answer = bench.engine.solve(new int[0], 1_000_000);
        assertThat(answer)
            .as("%s", options.settings())
            .isEqualTo(satisfiable ? Answer.SAT : Answer.UNSAT);
        answers.merge(answer, 1, Integer::sum);
      }
    }
    assertThat(answers.get(Answer.SAT)).isGreaterThan(200);
    assertThat(answers.get(Answer.UNSAT)).isGreaterThan(200);
  }

  /** Makes two variables for each atom as it is registered, and says that the atom implies one. */
  private static final class Bits extends Stub {
    private final List<Integer> bits = new ArrayList<>();
    private final Set<Integer> atoms = new HashSet<>();

    Bits(TheoryContext context) {
      super(context);
      bits.add(context.newVariable());
      context.lemma(bits.get(0), negate(bits.get(0)));
    }

    @Override
    public void register(Term atom, int literal) {
      atoms.add(Literals.variable(literal));
      int one = context.newVariable();
      int other = context.newVariable();
      context.lemma(negate(literal), one, other);
      bits.addAll(List.of(one, other));
    }

    @Override
    public void assume(int literal) {
      assertThat(atoms).contains(Literals.variable(literal));
    }

    @Override
    public Verdict check(Effort effort) {
      if (effort == Effort.FULL) {
        context.counter("full_checks").increment();
        assertThat(bits).hasSize(7).allMatch(context::isAssigned);
      }
      return Verdict.CONSISTENT;
    }
  }

  @Test
  void aVariableInALemmaIsNoAtomButHasAValueInEveryFullCheck() {
    for (Options options : settings()) {
      Bench bench = new Bench(new StubTheory(Bits::new), options, null, null);
      bench.engine.addClause(
          bench.literal(atom(0)), bench.literal(atom(1)), bench.literal(atom(2)));
      assertThat(bench.engine.solve(new int[0], 1_000_000)).isEqualTo(Answer.SAT);
      assertThat(bench.counter("full_checks").value()).isPositive();
    }
  }

  /** The random restarts in a hard search, at whose start the theory asks for many literals. */
  private static long randomRestarts(ObjIntConsumer<TheoryContext> request) {
    Theory theory =
        new StubTheory(
            context ->
                new Stub(context) {
                  int made;

                  @Override
                  public Verdict check(Effort effort) {
                    while (made < 1500) {
                      request.accept(context, made++);
                    }
                    return Verdict.CONSISTENT;
                  }
                });
    Bench bench = new Bench(theory, Options.DEFAULTS, null, null).withPigeons(6);
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.UNSAT);
    return bench.counter("dpll.detours").value();
  }

  @Test
  void newAtomsCountAsSplitsButNewVariablesDoNot() {
    assertThat(randomRestarts((context, i) -> context.literal(atom(i)))).isPositive();
    assertThat(randomRestarts((context, i) -> context.newVariable())).isZero();
  }

  @Test
  void staticLearningFindsItsPairAmongTheSolversOwnVariablesAndGates() {
    Term x = Terms.constant("x", Sort.INT);
    Term y = Terms.constant("y", Sort.INT);
    List<Term> pair = List.of(Terms.lt(x, y), Terms.lt(y, x));
    List<Term> registered = new ArrayList<>();
    Theory theory =
        new StubTheory(
            context ->
                new Stub(context) {
                  final int own = context.newVariable();

                  @Override
                  public void register(Term atom, int literal) {
                    registered.add(atom);
                  }

                  @Override
                  public Verdict check(Effort effort) {
                    int first = context.literal(pair.get(0));
                    int second = context.literal(pair.get(1));
                    assertThat(context.literal(Terms.not(pair.get(0)))).isEqualTo(negate(first));
                    assertThat(context.literal(Terms.and(atom(0), atom(1)))).isNotEqualTo(own);
                    if (!context.isTrue(first) || !context.isTrue(second)) {
                      return Verdict.CONSISTENT;
                    }
                    LiteralSink conflict = context.conflict();
                    conflict.add(first);
                    conflict.add(second);
                    return Verdict.CONFLICT;
                  }
                });
    List<int[]> lemmas = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void lemmaAdded(int[] clause) {
            lemmas.add(clause);
          }
        };
    Bench bench =
        new Bench(theory, Options.DEFAULTS.with(Techniques.STATIC_LEARNING, true), null, listener);
    bench.engine.newVariable();
    int[] literals = pair.stream().mapToInt(bench::literal).toArray();
    assertThat(bench.engine.solve(new int[0], Engine.UNLIMITED)).isEqualTo(Answer.SAT);
    assertThat(lemmas).containsExactly(Arrays.stream(literals).map(Literals::negate).toArray());
    assertThat(registered).contains(atom(0), atom(1)).allMatch(Atoms::isAtom);
  }
}
