package dev.entente.proof.interpolation;

import dev.entente.api.EntenteException;
import dev.entente.api.UnsupportedFeatureException;
import dev.entente.api.kit.ForwardingTheory;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Interpolator;
import dev.entente.api.theory.PartitionedConflict;
import dev.entente.api.theory.Theory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The interpolators that serve the running theories, and the error that names the theories which
 * have none. A refutation does not say whose a lemma is, so the interpolators are asked in turn.
 * Those for congruence and for linear arithmetic serve every theory of the standard signatures.
 */
final class TheoryInterpolators {
  private static final List<Signature> STANDARD =
      List.of(Signatures.UNINTERPRETED, Signatures.ARITHMETIC);

  /** The interpolator that succeeded last is asked first. */
  private final List<Interpolator> interpolators =
      new ArrayList<>(List.of(new FarkasInterpolator(), new CongruenceInterpolator()));

  private final List<Theory> lacking = new ArrayList<>();

  TheoryInterpolators(List<Theory> running) {
    for (Theory theory : running) {
      Optional<Interpolator> own = theory.interpolator();
      if (own.isPresent()) {
        interpolators.add(
            conflict ->
                own.get().interpolate(conflict).map(found -> admitted(found, conflict, theory)));
      } else if (!STANDARD.containsAll(theory.signatures())) {
        lacking.add(undecorated(theory));
      }
    }
  }

  /** The theory that a decorator wraps, or that a chain ends in. */
  private static Theory undecorated(Theory theory) {
    return theory instanceof ForwardingTheory wrapper ? undecorated(wrapper.base()) : theory;
  }

  /** A theory's interpolants in rewritten form, once their number and symbols have been checked. */
  private static List<Term> admitted(
      List<Term> found, PartitionedConflict conflict, Theory author) {
    int cuts = conflict.partCount() - 1;
    if (found.size() != cuts) {
      throw new EntenteException(
          "the theory %s gave %d interpolants for %d parts"
              .formatted(author.name(), found.size(), conflict.partCount()));
    }
    for (int cut = 0; cut < cuts; cut++) {
      Term formula = found.get(cut);
      if (!conflict.mayMention(cut, formula)
          || !conflict.mayMention(conflict.parent(cut), formula)) {
        throw new EntenteException(
            "the theory " + author.name() + " gave an interpolant with a local symbol: " + formula);
      }
    }
    return found.stream().map(Rewriter.simplifying()::rewrite).toList();
  }

  /** The partial interpolants of a conflict, or null if no interpolator refutes it. */
  Term @Nullable [] interpolate(PartitionedConflict conflict) {
    for (int i = 0; i < interpolators.size(); i++) {
      Optional<List<Term>> found = interpolators.get(i).interpolate(conflict);
      if (found.isPresent()) {
        Collections.swap(interpolators, 0, i);
        return found.get().toArray(new Term[0]);
      }
    }
    return null;
  }

  /** The error for formulas that stand in the way of interpolation. */
  EntenteException cannotInterpolate(List<Term> formulas) {
    if (lacking.isEmpty()) {
      return new UnsupportedFeatureException("no theory can interpolate over " + formulas);
    }
    String names = lacking.stream().map(Theory::name).collect(Collectors.joining(" and "));
    return new UnsupportedFeatureException(
        (lacking.size() == 1 ? "the theory " : "the theories ") + names + " cannot interpolate");
  }
}
