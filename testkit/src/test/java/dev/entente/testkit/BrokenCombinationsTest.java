package dev.entente.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.ForwardingContext;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.option.Options;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Combination;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault is grafted on the default combination, and the test meant for it must fail. */
class BrokenCombinationsTest {
  enum Fault {
    EXCHANGES_NO_EQUALITY(
        CombinationContract::exchangesEqualitiesBetweenConvexTheories,
        CombinationContract::passesEqualitiesThroughThreeTheories,
        CombinationContract::agreesWithAReferenceOnRandomProblems),
    MAKES_ONLY_PARTIAL_CHECKS(CombinationContract::splitsOnADisjunctionOfEqualities),
    TRUSTS_THE_CANDIDATE_MODELS(CombinationContract::keepsApartTheTermsThatOneTheoryDistinguishes),
    HIDES_THE_VALUES_OF_FORMULAS(
        CombinationContract::givesFormulasThatAreArgumentsTheirTruthValues),
    IGNORES_LATE_ATOMS(CombinationContract::takesNewAtomsAfterACheck),
    CITES_ONE_LITERAL_OF_A_CONFLICT(
        CombinationContract::explainsAConflictByAllThatItRestsOn,
        CombinationContract::agreesWithAReferenceOnRandomProblems),
    DROPS_FORMULA_LEMMAS(
        CombinationContract::passesLemmasToTheTheoriesOfTheirAtoms,
        CombinationContract::agreesWithAReferenceOnRandomProblemsWithABridge),
    PROPOSES_NO_VALUE(CombinationContract::showsEachMemberTheValuesThatTheOthersPropose);

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable, and so are its items.
    final List<Consumer<CombinationContract>> caughtBy;

    @SafeVarargs
    @SuppressWarnings("varargs")
    Fault(Consumer<CombinationContract>... caughtBy) {
      this.caughtBy = List.of(caughtBy);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFaultFailsItsTestsWithAScript(Fault fault) {
    CombinationContract contract = new ContractOf(new FaultyCombination(fault));
    for (Consumer<CombinationContract> test : fault.caughtBy) {
      assertThatThrownBy(() -> test.accept(contract))
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith("under faulty, ")
          .hasMessageContaining("(check-sat");
    }
  }

  private static final class ContractOf extends CombinationContract {
    private final Combination combination;

    ContractOf(Combination combination) {
      this.combination = combination;
    }

    @Override
    protected Combination combination() {
      return combination;
    }
  }

  /** Puts the fault between the default combination and each of its members. */
  private record FaultyCombination(Fault fault) implements Combination {
    private static final Combination BASE = SolverSetup.builtInCombinations().get(0);

    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public Theory combine(List<Theory> members, Options options) {
      return BASE.combine(members.stream().map(this::faulty).toList(), options);
    }

    private Theory faulty(Theory member) {
      return new ForwardingTheory(member) {
        @Override
        public TheorySolver newSolver(TheoryContext context) {
          return new FaultyMember(member.newSolver(new FaultyContext(context, fault)), fault);
        }
      };
    }
  }

  private static final class FaultyMember extends ForwardingSolver {
    private final TheorySolver base;
    private final Fault fault;
    private final Set<Integer> hiddenVariables = new HashSet<>();
    private boolean hasFoundModel;

    FaultyMember(TheorySolver base, Fault fault) {
      this.base = base;
      this.fault = fault;
    }

    @Override
    protected TheorySolver delegate() {
      return base;
    }

    @Override
    public void register(Term atom, int literal) {
      boolean hides =
          switch (fault) {
            case EXCHANGES_NO_EQUALITY -> atom.is(Core.EQ) && atom.argument(0).sort().isNumeric();
            case HIDES_THE_VALUES_OF_FORMULAS -> Atoms.equatesFormulas(atom);
            case IGNORES_LATE_ATOMS -> hasFoundModel;
            default -> false;
          };
      if (hides) {
        hiddenVariables.add(Literals.variable(literal));
      }
      base.register(atom, literal);
    }

    @Override
    public void assume(int literal) {
      if (!hiddenVariables.contains(Literals.variable(literal))) {
        base.assume(literal);
      }
    }

    @Override
    public Verdict check(Effort effort) {
      return base.check(fault == Fault.MAKES_ONLY_PARTIAL_CHECKS ? Effort.PARTIAL : effort);
    }

    @Override
    public void buildModel(ModelBuilder model) {
      hasFoundModel = true;
      base.buildModel(model);
    }

    @Override
    public <C> Optional<C> capability(Class<C> type) {
      if (type != CandidateModel.class || fault != Fault.TRUSTS_THE_CANDIDATE_MODELS) {
        return base.capability(type);
      }
      CandidateModel allApart = classes -> Arrays.setAll(classes, term -> term);
      return Optional.of(type.cast(allApart));
    }
  }

  private static final class FaultyContext extends ForwardingContext {
    private final Fault fault;

    FaultyContext(TheoryContext outer, Fault fault) {
      super(outer);
      this.fault = fault;
    }

    @Override
    public LiteralSink conflict() {
      if (fault != Fault.CITES_ONE_LITERAL_OF_A_CONFLICT) {
        return super.conflict();
      }
      return literal -> super.conflict().add(literal);
    }

    @Override
    public void lemma(Term formula) {
      super.lemma(fault == Fault.DROPS_FORMULA_LEMMAS ? Terms.TRUE : formula);
    }

    @Override
    public Optional<Term> proposedValue(Term sharedTerm) {
      return fault == Fault.PROPOSES_NO_VALUE ? Optional.empty() : super.proposedValue(sharedTerm);
    }
  }
}
