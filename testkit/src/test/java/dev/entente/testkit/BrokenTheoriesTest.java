package dev.entente.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.api.Literals;
import dev.entente.api.Plugin;
import dev.entente.api.contract.ContractClause;
import dev.entente.api.contract.ContractException;
import dev.entente.api.contract.Contracts;
import dev.entente.api.engine.EngineFactory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.combination.chain.Chains;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.Solver;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.SolverOptions;
import dev.entente.theory.euf.EufTheory;
import dev.entente.theory.lia.LiaTheory;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault is grafted on the theory of equality, and the kit must name the clause it breaks. */
class BrokenTheoriesTest {
  enum Fault {
    NONE(null, ""),
    DROPS_A_LITERAL_OF_EACH_CONFLICT(ContractClause.CONFLICT_SETS, "a conflict set is consistent"),
    REFUTES_EVERY_DISEQUALITY(ContractClause.CONFLICT_SETS, "a conflict set is consistent"),
    EXPLAINS_BY_NOTHING(ContractClause.EXPLANATIONS, "does not entail it"),
    EXPLAINS_BY_THE_FUTURE(ContractClause.EXPLANATIONS, "not assumed"),
    EXPLAINS_BY_ALL_ASSUMED_SINCE(ContractClause.EXPLANATIONS, "assumed later"),
    STATES_A_FALSE_LEMMA(ContractClause.LEMMAS, "can be false"),
    ASKS_FOR_NOTHING_FOREVER(ContractClause.LEMMAS, "no lemma, new atom or propagation"),
    NEVER_BACKTRACKS(ContractClause.BACKTRACKING, "undone"),
    DESCRIBES_NO_MODEL(ContractClause.COMPLETENESS, "its model falsifies"),
    IGNORES_INTERFACE_EQUALITIES(ContractClause.EQUALITY, "its model falsifies"),
    CLAIMS_MINIMAL_CONFLICTS(ContractClause.TRAITS, "MINIMAL_CONFLICTS"),
    CLAIMS_TO_BE_SELF_CONTAINED(ContractClause.TRAITS, "SELF_CONTAINED"),
    DEDUCES_WHAT_DOES_NOT_FOLLOW(ContractClause.DEDUCTIONS, "does not follow"),
    PARTITIONS_ALL_TOGETHER(ContractClause.CANDIDATE_MODELS, "the partition puts"),
    OBJECTS_TO_NOTHING(ContractClause.CANDIDATE_MODELS, "objections names no pair"),
    OBJECTS_TO_ITS_OWN_CLASSES(ContractClause.CANDIDATE_MODELS, "together in its own partition"),
    OBJECTS_TO_WHAT_IS_NOT_PROPOSED(ContractClause.CANDIDATE_MODELS, "apart in the proposal"),
    /** This is allowed for a theory that runs alone, and is tested in a chain. */
    PRUNES_ONLY_AT_LEVEL_ZERO(ContractClause.CHAINS, "property 2");

    final ContractClause clause;
    final String words;

    Fault(ContractClause clause, String words) {
      this.clause = clause;
      this.words = words;
    }
  }

  private static final EngineFactory ENGINE = SolverFactory.discover().engines().get(0);

  static TheoryContract kit(Theory theory, List<Term> atoms, List<Term> shared) {
    return new TheoryContract() {
      @Override
      protected Theory theory() {
        return theory;
      }

      @Override
      protected List<Term> atoms() {
        return atoms;
      }

      @Override
      protected List<Term> sharedTerms() {
        return shared;
      }

      @Override
      protected EngineFactory engine() {
        return ENGINE;
      }

      @Override
      protected int walks() {
        return 40;
      }
    };
  }

  private static TheoryContract kit(Fault fault) {
    List<Term> terms =
        Stream.of("a", "b", "c", "d").map(name -> Terms.constant(name, Sort.declare("U"))).toList();
    List<Term> atoms = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      for (Term other : terms.subList(0, i)) {
        atoms.add(Terms.eq(other, terms.get(i)));
      }
    }
    Theory theory = new FaultyEquality(fault);
    if (fault.clause == ContractClause.CHAINS) {
      theory = new Chains().checkedChain(List.of(theory), ENGINE);
    }
    return kit(theory, atoms, fault == Fault.DESCRIBES_NO_MODEL ? List.of() : terms);
  }

  private static void assertBreaks(
      TheoryContract kit, String theory, ContractClause clause, String words) {
    assertThatThrownBy(kit::keepsItsContractOnRandomWalks)
        .hasMessageContaining("after these calls:")
        .cause()
        .hasMessageContaining("the theory " + theory + " breaks the contract on " + clause)
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            ContractException.class, violation -> assertThat(violation.clause()).isEqualTo(clause));
  }

  @Test
  void withoutAFaultTheTheoryPasses() {
    assertThatCode(kit(Fault.NONE)::keepsItsContractOnRandomWalks).doesNotThrowAnyException();
  }

  @Test
  void everyClauseOfTheContractHasAFault() {
    assertThat(Fault.values()).extracting(fault -> fault.clause).contains(ContractClause.values());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void aFaultIsNamedByItsClause(Fault fault) {
    assertBreaks(kit(fault), "faulty", fault.clause, fault.words);
  }

  /** Claims a trait for another theory's solvers, and has them deduce nothing. */
  private record Overclaiming(Theory base, Trait trait) implements Theory {
    @Override
    public String name() {
      return "overclaiming";
    }

    @Override
    public List<Signature> signatures() {
      return base.signatures();
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(trait);
    }

    @Override
    public TheorySolver newSolver(TheoryContext context) {
      TheorySolver solver = base.newSolver(context);
      EqualityDeduction nothing = (effort, disjuncts) -> false;
      return (TheorySolver)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {TheorySolver.class},
              (proxy, method, arguments) ->
                  method.getName().equals("capability") && arguments[0] == EqualityDeduction.class
                      ? Optional.of(nothing)
                      : method.invoke(solver, arguments));
    }
  }

  @Test
  void aMissedCongruenceIsIncompleteDeduction() {
    Sort sort = Sort.declare("U");
    FunctionSymbol f = FunctionSymbol.declare("f", List.of(sort), sort);
    Term a = Terms.constant("a", sort);
    Term b = Terms.constant("b", sort);
    List<Term> shared = List.of(Terms.apply(f, a), Terms.apply(f, b));
    Theory overclaiming = new Overclaiming(new EufTheory(), Trait.DEDUCTION_COMPLETE);
    assertBreaks(
        kit(overclaiming, List.of(Terms.eq(a, b)), shared),
        "overclaiming",
        ContractClause.TRAITS,
        "misses an equality");
  }

  @Test
  void integersAreNotConvex() {
    Theory overclaiming = new Overclaiming(new LiaTheory(), Trait.CONVEX);
    Term x = Terms.constant("x", Sort.INT);
    Term zero = Terms.integer(0);
    Term one = Terms.integer(1);
    RandomWalkContext context = new RandomWalkContext(overclaiming, Options.DEFAULTS);
    TheorySolver solver = Contracts.checked(overclaiming, ENGINE).newSolver(context);
    List<Term> atoms =
        List.of(
            Terms.le(x, one), Terms.le(x, Terms.integer(-1)), Terms.eq(x, zero), Terms.eq(x, one));
    for (Term atom : atoms) {
      int literal = context.introduce(atom);
      solver.register(atom, literal);
      literal = Literals.negateUnless(atom.equals(atoms.get(0)), literal);
      context.propagate(literal);
      solver.assume(literal);
    }
    assertThatThrownBy(() -> solver.check(Effort.FULL))
        .isInstanceOf(ContractException.class)
        .hasMessageContaining("it claims CONVEX");
  }

  @Test
  void theSolverOptionFindsAFaultThatWouldGiveAWrongAnswer() {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addTheory(new FaultyEquality(Fault.REFUTES_EVERY_DISEQUALITY));
          }
        };
    SolverFactory factory = SolverFactory.of(new DpllPlugin(), plugin);
    Sort sort = Sort.declare("U");
    Term apart = Terms.not(Terms.eq(Terms.constant("a", sort), Terms.constant("b", sort)));
    assertThat(factory.newSolver().add(apart).check()).isEqualTo(Answer.UNSAT);
    Solver watched = factory.newSolver(Options.DEFAULTS.with(SolverOptions.CHECK_CONTRACTS, true));
    assertThatThrownBy(() -> watched.add(apart).check())
        .isInstanceOfSatisfying(
            ContractException.class,
            violation -> {
              assertThat(violation.theory()).isEqualTo("faulty");
              assertThat(violation.literals())
                  .singleElement()
                  .matches(literal -> literal.is(Core.NOT));
            });
  }
}
