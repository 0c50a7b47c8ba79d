package dev.entente.lab.theorems;

import dev.entente.api.EntenteException;
import dev.entente.api.term.Term;
import dev.entente.api.theory.CombinationListener.Inference;
import dev.entente.combination.no.ProofGuide;
import dev.entente.lab.recording.InterfaceSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Nelson-Oppen proof that a run of Delayed Theory Combination (DTC) is compared with.
 * The proof is a tree of deductions and case splits. It repeats the run's own deductions and
 * conflicts, its {@link DtcLemma}s, and uses as many of them as it can.
 *
 * <p>At each node it takes the earliest lemma that is new there, unless a later lemma leads to a
 * proof that uses more lemmas. Nelson-Oppen may take the cases of a split in any order, and stops
 * at its first satisfiable branch. So the unsatisfiable cases come first, and then the satisfiable
 * case that uses the most lemmas. A case that the run never entered comes last, so that it cannot
 * inflate the proof. This class only proposes steps: Nelson-Oppen verifies each deduction, and does
 * the counting.
 */
final class CorrespondingProof implements ProofGuide {
  private static final int MAX_NODES = 100_000;

  /**
   * The proof below a node.
   *
   * @param first the position of the lemma that it starts with, or -1 if the run has none to offer
   * @param closed whether all its branches end in conflicts
   * @param lemmas the positions of the lemmas that it goes through
   */
  private record Plan(int first, boolean closed, BitSet lemmas) {}

  private static final Comparator<Plan> CASE_ORDER =
      Comparator.comparingInt((Plan plan) -> !plan.closed() ? 0 : plan.lemmas().isEmpty() ? 1 : -1)
          .thenComparingInt(plan -> -plan.lemmas().cardinality());

  private final List<DtcLemma> lemmas = new ArrayList<>();
  private final Partition root;
  private final Predicate<List<Term>> isRefutable;
  private final Map<Partition, Plan> plans = new HashMap<>();
  private final Deque<Partition> waiting = new ArrayDeque<>();

  /** Takes the run, and a test of whether some interface equalities contradict its assignment. */
  CorrespondingProof(InterfaceSearch run, Predicate<List<Term>> isRefutable) {
    this.isRefutable = isRefutable;
    Set<Term> assignment = new HashSet<>(run.assignment());
    for (InterfaceSearch.Event event : run.events()) {
      event.inference().ifPresent(inference -> lemmas.add(DtcLemma.of(inference, assignment)));
    }
    root = new Partition(run.interfaceVariables()).with(run.assignment());
  }

  @Override
  public Optional<Inference> next(List<Term> path) {
    Partition node = root.with(path);
    int first = plan(node).first();
    if (first < 0) {
      return Optional.empty();
    }
    List<Term> cases = new ArrayList<>(lemmas.get(first).cases());
    cases.sort(Comparator.comparing(equality -> plan(node.with(List.of(equality))), CASE_ORDER));
    return Optional.of(lemmas.get(first).asDeduction(cases));
  }

  /** The lemmas that the proof has no use for. */
  List<DtcLemma> unused() {
    BitSet used = plan(root).lemmas();
    return IntStream.range(0, lemmas.size())
        .filter(i -> !used.get(i))
        .mapToObj(lemmas::get)
        .toList();
  }

  private Plan plan(Partition top) {
    waiting.push(top);
    while (!waiting.isEmpty()) {
      if (plans.size() > MAX_NODES) {
        throw new EntenteException("the corresponding proof has over " + MAX_NODES + " nodes");
      }
      Partition node = waiting.element();
      Plan plan = plans.containsKey(node) ? plans.get(node) : tryPlan(node);
      if (plan != null) {
        plans.put(waiting.pop(), plan);
      }
    }
    return Objects.requireNonNull(plans.get(top));
  }

  /** The plan of a node; or null, when nodes below it have been queued to be planned first. */
  private @Nullable Plan tryPlan(Partition node) {
    List<Integer> candidates = new ArrayList<>();
    for (int i = 0; i < lemmas.size(); i++) {
      if (lemmas.get(i).isNewAt(node)) {
        if (lemmas.get(i).cases().isEmpty()) {
          return tryLemma(node, i); // A theory finds its conflict before it deduces.
        }
        candidates.add(i);
      }
    }
    if (candidates.isEmpty()) {
      return new Plan(-1, isRefutable.test(node.equalities()), new BitSet());
    }
    Plan best = null;
    for (int candidate : candidates) {
      if (best == null || !best.lemmas().get(candidate)) {
        Plan plan = tryLemma(node, candidate);
        if (plan == null) {
          return null;
        }
        best =
            best == null || plan.lemmas().cardinality() > best.lemmas().cardinality() ? plan : best;
      }
    }
    return best;
  }

  private @Nullable Plan tryLemma(Partition node, int position) {
    List<Plan> cases = new ArrayList<>();
    for (Term equality : lemmas.get(position).cases()) {
      Partition child = node.with(List.of(equality));
      Plan plan = plans.get(child);
      if (plan == null) {
        waiting.push(child);
        return null;
      }
      cases.add(plan);
    }
    cases.sort(CASE_ORDER);
    BitSet used = new BitSet();
    used.set(position);
    for (Plan plan : cases) {
      used.or(plan.lemmas());
      if (!plan.closed()) {
        return new Plan(position, false, used);
      }
    }
    return new Plan(position, true, used);
  }
}
