package dev.entente.proof.steps;

import dev.entente.api.theory.Justifier;
import dev.entente.proof.Proof;
import dev.entente.proof.ProofStep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The steps that the proof of an empty clause uses. */
public final class FinishedProof implements Proof {
  private final List<Step> steps;
  private final SortedMap<String, Integer> holes = new TreeMap<>();
  private final List<Justifier> justifiers;

  /**
   * Collects the steps that the root rests on.
   *
   * @param justifiers those that may have names for internal functions
   */
  public FinishedProof(Step root, List<Justifier> justifiers) {
    this.justifiers = List.copyOf(justifiers);
    Step[] used = new Step[root.number + 1];
    List<Step> found = new ArrayList<>();
    used[root.number] = root;
    for (int number = root.number; number >= 0; number--) {
      Step step = used[number];
      if (step == null) {
        continue;
      }
      found.add(step);
      for (Step premise : step.premises) {
        used[premise.number] = premise;
      }
      if (step.arguments.length > 0
          && step.arguments[step.arguments.length - 1] instanceof Steps.Hole hole) {
        holes.put(hole.theory(), holes.getOrDefault(hole.theory(), 0) + 1);
      }
    }
    Collections.reverse(found);
    steps = found;
  }

  @Override
  public List<ProofStep> steps() {
    return Collections.unmodifiableList(steps);
  }

  @Override
  public SortedMap<String, Integer> holes() {
    return Collections.unmodifiableSortedMap(holes);
  }

  @Override
  public void writeTo(Appendable output) throws IOException {
    new ProofWriter(steps, justifiers, output).write();
  }

  /** The proof as {@code get-proof} prints it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    try {
      writeTo(text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
