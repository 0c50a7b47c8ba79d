package dev.entente.testkit;

import dev.entente.api.LiteralSink;
import dev.entente.api.Literals;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CandidateModel;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.EqualityDeduction;
import dev.entente.api.theory.ModelBuilder;
import dev.entente.api.theory.PairSink;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Trait;
import dev.entente.api.theory.Verdict;
import dev.entente.testkit.BrokenTheoriesTest.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The theory of equality between constants, with at most one fault. */
record FaultyEquality(Fault fault) implements Theory {
  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public List<Signature> signatures() {
    return List.of(Signatures.UNINTERPRETED);
  }

  @Override
  public Set<Trait> traits() {
    return switch (fault) {
      case CLAIMS_MINIMAL_CONFLICTS -> Set.of(Trait.MINIMAL_CONFLICTS);
      case CLAIMS_TO_BE_SELF_CONTAINED -> Set.of(Trait.SELF_CONTAINED);
      default -> Set.of(Trait.CONVEX);
    };
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new FaultySolver(context);
  }

  private final class FaultySolver implements TheorySolver, EqualityDeduction, CandidateModel {
    private final TheoryContext context;
    private final Map<Integer, Term> atoms = new LinkedHashMap<>();
    private final List<Integer> assumed = new ArrayList<>();
    private final List<Term> shared = new ArrayList<>();
    private final Map<Integer, List<Integer>> reasons = new HashMap<>();

    private int level;

    FaultySolver(TheoryContext context) {
      this.context = context;
    }

    @Override
    public void register(Term atom, int literal) {
      atoms.put(literal, atom);
    }

    @Override
    public void share(Term term) {
      shared.add(term);
    }

    @Override
    public void pushLevel() {
      level++;
    }

    @Override
    public void backtrackTo(int target) {
      level = target;
    }

    private Term atom(int literal) {
      return atoms.get(literal & ~1);
    }

    @Override
    public void assume(int literal) {
      if (fault != Fault.IGNORES_INTERFACE_EQUALITIES
          || !shared.containsAll(atom(literal).arguments())) {
        assumed.add(literal);
        if (fault != Fault.NEVER_BACKTRACKS) {
          context.onBacktrack(() -> assumed.remove(assumed.size() - 1));
        }
      }
    }

    private List<Integer> equalities() {
      return assumed.stream().filter(Literals::isPositive).toList();
    }

    private boolean areEqual(List<Term> pair) {
      Set<Term> reached = new HashSet<>(pair.subList(0, 1));
      for (int round = 0; round < assumed.size(); round++) {
        for (int equality : equalities()) {
          if (!Collections.disjoint(reached, atom(equality).arguments())) {
            reached.addAll(atom(equality).arguments());
          }
        }
      }
      return reached.contains(pair.get(1));
    }

    @Override
    public Verdict check(Effort effort) {
      if (fault == Fault.ASKS_FOR_NOTHING_FOREVER) {
        return effort == Effort.FULL ? Verdict.LEMMAS : Verdict.CONSISTENT;
      }
      if (fault == Fault.PRUNES_ONLY_AT_LEVEL_ZERO && level > 0 && effort == Effort.PARTIAL) {
        return Verdict.CONSISTENT;
      }
      for (int literal : assumed) {
        boolean refuted =
            fault == Fault.REFUTES_EVERY_DISEQUALITY || areEqual(atom(literal).arguments());
        if (!Literals.isPositive(literal) && refuted) {
          LiteralSink conflict = context.conflict();
          (fault == Fault.CLAIMS_MINIMAL_CONFLICTS ? assumed : equalities()).forEach(conflict::add);
          if (fault != Fault.DROPS_A_LITERAL_OF_EACH_CONFLICT) {
            conflict.add(literal);
          }
          return Verdict.CONFLICT;
        }
      }
      for (int literal : atoms.keySet()) {
        if (areEqual(atom(literal).arguments()) && context.propagate(literal)) {
          reasons.put(literal, equalities());
        }
      }
      return effort == Effort.FULL && splits() ? Verdict.LEMMAS : Verdict.CONSISTENT;
    }

    private boolean splits() {
      for (int literal : atoms.keySet()) {
        if (context.isAssigned(literal)) {
          continue;
        }
        if (fault == Fault.STATES_A_FALSE_LEMMA) {
          context.lemma(literal);
          return true;
        }
        if (fault == Fault.CLAIMS_TO_BE_SELF_CONTAINED) {
          context.lemma(literal, Literals.negate(literal));
          return true;
        }
      }
      return false;
    }

    @Override
    public void explain(int literal, LiteralSink sink) {
      List<Integer> given =
          switch (fault) {
            case EXPLAINS_BY_NOTHING -> List.of();
            case EXPLAINS_BY_THE_FUTURE -> List.of(literal);
            case EXPLAINS_BY_ALL_ASSUMED_SINCE -> equalities();
            default -> reasons.get(literal);
          };
      given.forEach(sink::add);
    }

    @Override
    public void buildModel(ModelBuilder model) {
      if (fault != Fault.DESCRIBES_NO_MODEL) {
        equalities()
            .forEach(literal -> model.equate(atom(literal).argument(0), atom(literal).argument(1)));
      }
    }

    @Override
    public boolean deduce(Effort effort, PairSink disjuncts) {
      boolean guesses = fault == Fault.DEDUCES_WHAT_DOES_NOT_FOLLOW && shared.size() > 1;
      if (guesses) {
        disjuncts.add(0, 1);
      }
      return guesses;
    }

    @Override
    public void objections(int[] own, int[] proposed, PairSink pairs) {
      switch (fault) {
        case OBJECTS_TO_NOTHING -> {}
        case OBJECTS_TO_ITS_OWN_CLASSES -> pairs.add(0, 0);
        case OBJECTS_TO_WHAT_IS_NOT_PROPOSED ->
            IntStream.range(0, own.length)
                .filter(term -> own[term] != 0)
                .forEach(term -> pairs.add(0, term));
        default -> CandidateModel.super.objections(own, proposed, pairs);
      }
    }

    @Override
    public void partition(int[] classes) {
      for (int i = 0; i < classes.length; i++) {
        classes[i] = 0;
        while (fault != Fault.PARTITIONS_ALL_TOGETHER
            && !areEqual(List.of(shared.get(classes[i]), shared.get(i)))) {
          classes[i]++;
        }
      }
    }
  }
}
