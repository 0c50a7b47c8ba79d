package dev.entente.proof.justifying;

import dev.entente.api.Literals;
import dev.entente.api.kit.IntList;
import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.proof.arithmetic.Bounds;
import dev.entente.proof.lemmas.Connectives;
import dev.entente.proof.lemmas.LemmaProver;
import dev.entente.proof.refutation.Derivation;
import dev.entente.proof.steps.Chain;
import dev.entente.proof.steps.Step;
import dev.entente.proof.steps.Steps;
import dev.entente.smtlib.writing.WrittenSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves that terms equal their images under one transformation, such as rewriting or the
 * substitution of eliminated constants.
 *
 * <p>The transformation is retraced from the leaves up. By congruence, a term equals its symbol
 * applied to the images of its arguments. From there to the image is one step of one symbol's
 * rewriting, and the {@link LemmaProver} proves that step without being told which rule was used.
 * Some terms go by a <em>detour</em> instead: notation by its meaning, an eliminated constant by
 * its definition, and {@code distinct} by its pairs.
 */
final class ImageProofs extends TermWalk<Step> {
  /**
   * A linear term up to this depth is normalised in one step, if its variables stay as they are.
   */
  private static final int SHALLOW = 6;

  private final Steps steps;
  private final LemmaProver prover;
  private final Connectives connectives;
  private final Derivation.Equivalence equivalence;
  private final Map<Derivation, Step> provedDerivations;
  private final TermMap<Term> detours = new TermMap<>();

  /** The value of a term that is its own image. */
  private final Step unchanged;

  ImageProofs(
      Steps steps,
      LemmaProver prover,
      Derivation.Equivalence equivalence,
      Map<Derivation, Step> provedDerivations) {
    this.steps = steps;
    this.prover = prover;
    this.equivalence = equivalence;
    this.provedDerivations = provedDerivations;
    connectives = prover.connectives();
    unchanged = connectives.truth(true);
  }

  /**
   * Proves {@code (= term image)}. The definitions {@link #addDefinitionsIn in it} must be proved.
   */
  Step equality(Term term) {
    return isChanged(term) ? valueOf(term) : steps.reflexivity(term);
  }

  /** From the proof that a formula has a value, proves that its image has that value. */
  Step carry(Term formula, boolean value, Step proof) {
    if (!isChanged(formula)) {
      return proof;
    }
    Term equality = Terms.eq(formula, equivalence.image(formula));
    return steps.withUnits(
        connectives.equivalence(equality, true, value ? 2 : 1), valueOf(formula), proof);
  }

  /** Adds to a list the definitions of the eliminated constants that a term's image rests on. */
  void addDefinitionsIn(Term root, List<Derivation> definitions) {
    TermIndex found = new TermIndex();
    found.add(root);
    for (int next = 0; next < found.size(); next++) {
      Term term = found.term(next);
      if (hasVisited(term) || !isChanged(term) || !equivalence.enters(term)) {
        continue;
      }
      Derivation definition = equivalence.definitionOf(term);
      if (definition != null) {
        definitions.add(definition);
        found.add(definition.formula().argument(1));
      }
      for (int i = 0; i < term.arity() && !(term.symbol() instanceof WrittenSymbol); i++) {
        found.add(term.argument(i));
      }
    }
  }

  private boolean isChanged(Term term) {
    return !equivalence.image(term).equals(term);
  }

  @Override
  protected @Nullable Step enter(Term term) {
    if (!isChanged(term)) {
      return unchanged;
    }
    if (!equivalence.enters(term) || isPlainArithmetic(term)) {
      return oneStep(term, equivalence.image(term));
    }
    Term detour = detourOf(term);
    if (detour != null) {
      detours.put(term, detour);
    }
    return null;
  }

  /** Whether a term is linear, or an inequality, over variables that are their own images. */
  private boolean isPlainArithmetic(Term term) {
    boolean isInequality = Bounds.isOrder(term) && term.arity() == 2;
    if (!isInequality && !(term.sort().isNumeric() && Bounds.isLinear(term))) {
      return false;
    }
    TermIndex parts = new TermIndex();
    IntList depths = new IntList();
    parts.add(term);
    depths.add(0);
    for (int next = 0; next < parts.size(); next++) {
      Term part = parts.term(next);
      boolean isVariable = next > 0 && !Bounds.isLinear(part);
      if (isVariable ? isChanged(part) : !isInequality && depths.get(next) > SHALLOW) {
        return false;
      }
      for (int i = 0; !isVariable && i < part.arity(); i++) {
        if (parts.addIfNew(part.argument(i))) {
          depths.add(depths.get(next) + 1);
        }
      }
    }
    return true;
  }

  private @Nullable Term detourOf(Term term) {
    if (term.symbol() instanceof WrittenSymbol notation) {
      return notation.unfold(term);
    }
    if (term.is(Core.DISTINCT)) {
      List<Term> pairs = new ArrayList<>();
      for (int i = 0; i < term.arity(); i++) {
        for (int j = i + 1; j < term.arity(); j++) {
          pairs.add(Terms.not(Terms.eq(term.argument(i), term.argument(j))));
        }
      }
      return pairs.size() == 1 ? pairs.get(0) : Terms.apply(Core.AND, pairs);
    }
    if (isChained(term)) {
      return Connectives.inBinaryApplications(term);
    }
    Derivation definition = equivalence.definitionOf(term);
    return definition == null ? null : definition.formula().argument(1);
  }

  private static boolean isChained(Term term) {
    return term.arity() > 2
        && (term.is(Core.EQ)
            || term.is(Core.XOR)
            || term.is(Arithmetic.DIV)
            || Bounds.isOrder(term));
  }

  @Override
  protected int childCount(Term term) {
    return detours.get(term) != null ? 1 : term.arity();
  }

  @Override
  protected Term child(Term term, int index) {
    Term detour = detours.get(term);
    return detour != null ? detour : term.argument(index);
  }

  @Override
  protected Step leave(Term term) {
    List<Term> path = new ArrayList<>(List.of(term));
    List<Step> links = new ArrayList<>();
    Term detour = detours.get(term);
    if (detour != null) {
      path.add(detour);
      links.add(stepToDetour(term, detour));
      if (isChanged(detour)) {
        path.add(equivalence.image(detour));
        links.add(known(detour));
      }
    } else {
      addCongruence(term, path, links);
    }
    Term last = path.get(path.size() - 1);
    Term image = equivalence.image(term);
    if (!last.equals(image)) {
      path.add(image);
      links.add(oneStep(last, image));
    }
    return links.size() == 1
        ? links.get(0)
        : steps.withUnits(steps.transitivity(path), links.toArray(new Step[0]));
  }

  private void addCongruence(Term term, List<Term> path, List<Step> links) {
    Term[] images = new Term[term.arity()];
    List<Step> changes = new ArrayList<>();
    for (int i = 0; i < images.length; i++) {
      images[i] = equivalence.image(term.argument(i));
      if (!images[i].equals(term.argument(i))) {
        changes.add(known(term.argument(i)));
      }
    }
    if (!changes.isEmpty()) {
      Term rebuilt = Terms.apply(term.symbol(), images);
      path.add(rebuilt);
      links.add(steps.withUnits(steps.congruence(term, rebuilt), changes.toArray(new Step[0])));
    }
  }

  private Step stepToDetour(Term term, Term detour) {
    if (term.symbol() instanceof WrittenSymbol && !(term.symbol() instanceof WrittenSymbol.Value)) {
      return unfolding(term);
    }
    if (term.isConstant()) {
      return Objects.requireNonNull(provedDerivations.get(equivalence.definitionOf(term)));
    }
    return isChained(term) ? connectives.unchained(term) : oneStep(term, detour);
  }

  /** Proves that a piece of notation, other than a value, equals its meaning. */
  Step unfolding(Term term) {
    Term meaning = ((WrittenSymbol) term.symbol()).unfold(term);
    int equality = steps.plus(Terms.eq(term, meaning));
    Object[] spelled = {new Step.Spelled(term)};
    if (term.symbol() instanceof WrittenSymbol.Annotation) {
      return steps.axiom("del!", spelled, equality);
    }
    return term.symbol() instanceof WrittenSymbol.Match
        ? steps.axiom("dt-match", spelled, equality)
        : connectives.expansion(term, meaning);
  }

  private Step oneStep(Term from, Term to) {
    Term equality = Terms.eq(from, to);
    Step step = from.sort().isNumeric() ? prover.bounds().identity(from, to) : null;
    if (step == null && isSwapped(from, to)) {
      Step forth = steps.symmetry(to.argument(0), to.argument(1));
      Step back = steps.symmetry(from.argument(0), from.argument(1));
      int left = steps.plus(from);
      int right = steps.plus(to);
      Chain ifLeft = new Chain(steps, connectives.equivalence(equality, false, 2));
      Chain whole = new Chain(steps, connectives.equivalence(equality, false, 1));
      step =
          whole
              .resolve(Literals.negate(right), back)
              .resolve(Literals.negate(left), ifLeft.resolve(right, forth).finish())
              .finish();
    }
    return step != null ? step : prover.prove(equality);
  }

  private static boolean isSwapped(Term from, Term to) {
    return from.is(Core.EQ)
        && to.is(Core.EQ)
        && from.arity() == 2
        && from.argument(0).equals(to.argument(1))
        && from.argument(1).equals(to.argument(0));
  }
}
