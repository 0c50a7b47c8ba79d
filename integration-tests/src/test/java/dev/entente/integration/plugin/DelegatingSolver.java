package dev.entente.integration.plugin;

import dev.entente.api.Literals;
import dev.entente.api.kit.ForwardingSolver;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Core;
import dev.entente.api.term.Model;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.api.theory.Effort;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.api.theory.Verdict;
import dev.entente.integration.plugin.Delegation.Renamed;
import dev.entente.integration.plugin.Delegation.Style;
import dev.entente.theory.euf.EqTheory;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The solver of {@link Delegation}: pure equality, and one lemma for each renamed application. */
final class DelegatingSolver extends ForwardingSolver {
  private final TheoryContext context;
  private final TheorySolver equality;
  private final Set<Term> met = new HashSet<>();
  private final Set<Term> undefined = new LinkedHashSet<>();
  private final Set<Term> knownToArithmetic = new HashSet<>();

  DelegatingSolver(TheoryContext context) {
    this.context = context;
    this.equality = new EqTheory().newSolver(context);
  }

  @Override
  protected TheorySolver delegate() {
    return equality;
  }

  @Override
  public void register(Term atom, int literal) {
    super.register(atom, literal);
    (atom.is(Core.EQ) ? atom.arguments() : List.of(atom)).forEach(this::meet);
  }

  @Override
  public void share(Term term) {
    super.share(term);
    meet(term);
  }

  private void meet(Term term) {
    if (term.symbol() instanceof Renamed symbol && met.add(term)) {
      if (symbol.style() == Style.EAGER) {
        context.lemma(definition(term));
      } else {
        undefined.add(term);
      }
      term.arguments().forEach(this::meet);
    }
  }

  private static Term definition(Term term) {
    return Terms.eq(term, Terms.apply(((Renamed) term.symbol()).meaning(), term.arguments()));
  }

  @Override
  public Verdict check(Effort effort) {
    Verdict verdict = super.check(effort);
    if (verdict != Verdict.CONSISTENT || effort != Effort.FULL) {
      return verdict;
    }
    for (Term term : List.copyOf(undefined)) {
      if (refine(term)) {
        verdict = Verdict.LEMMAS;
      }
    }
    return verdict;
  }

  /** Gives the engine something to do about an application, unless its value is right. */
  private boolean refine(Term term) {
    Style style = ((Renamed) term.symbol()).style();
    if (style == Style.VALUES && isSum(term)) {
      if (knownToArithmetic.add(term)) {
        Stream.concat(Stream.of(term), term.arguments().stream())
            .forEach(part -> context.literal(Terms.le(part, Terms.integer(0))));
        return true;
      }
      if (!hasWrongValue(term)) {
        return false;
      }
    }
    undefined.remove(term);
    if (style == Style.CLAUSES) {
      int variable = context.newVariable();
      int holds = context.literal(Terms.and(definition(term)));
      context.lemma(variable, holds);
      context.lemma(Literals.negate(variable), holds);
    } else {
      context.lemma(definition(term));
    }
    return true;
  }

  /** Whether an application adds or subtracts terms that arithmetic takes for variables. */
  private static boolean isSum(Term term) {
    Symbol meaning = ((Renamed) term.symbol()).meaning();
    return (meaning == Arithmetic.ADD || meaning == Arithmetic.SUBTRACT)
        && term.arguments().stream().noneMatch(part -> part.belongsTo(Signatures.ARITHMETIC));
  }

  private boolean hasWrongValue(Term term) {
    Optional<Term> proposed = context.proposedValue(term);
    if (proposed.isEmpty()) {
      return false;
    }
    List<Term> values =
        term.arguments().stream().map(part -> context.proposedValue(part).orElseThrow()).toList();
    return !term.symbol().evaluate(values, Model.EMPTY).equals(proposed.get());
  }
}
