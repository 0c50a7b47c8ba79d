package dev.entente.api.term;

import dev.entente.api.kit.Atoms;
import dev.entente.api.kit.TermTransformation;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites terms from the leaves up, by {@link Symbol#rewrite}, into the forms that theories
 * accept. The result is equivalent in every model. A rewriter caches its results, and is not
 * thread-safe.
 */
public final class Rewriter {
  private final boolean simplifies;
  private final @Nullable Predicate<Term> unexpanded;
  private long rewrittenAtoms;

  private final TermTransformation walk =
      new TermTransformation() {
        @Override
        protected Term leave(Term term) {
          Term rebuilt = super.leave(term);
          Term result = rebuilt.symbol().rewrite(rebuilt, Rewriter.this);
          if (simplifies && !result.equals(term) && Atoms.isAtom(term)) {
            rewrittenAtoms++;
          }
          return result;
        }
      };

  private Rewriter(boolean simplifies, @Nullable Predicate<Term> unexpanded) {
    this.unexpanded = unexpanded;
    this.simplifies = simplifies;
  }

  /** A rewriter that also folds constants and gives atoms a canonical form. */
  public static Rewriter simplifying() {
    return new Rewriter(true, null);
  }

  /** A rewriter that only removes abbreviations, and so keeps the atoms as they were written. */
  public static Rewriter minimal() {
    return new Rewriter(false, null);
  }

  /**
   * A new rewriter like this one, which turns each {@code distinct} that passes a test into {@link
   * LargeDistinct#UNEXPANDED} rather than into pairs.
   */
  public Rewriter keepingDistinct(Predicate<Term> test) {
    return new Rewriter(simplifies, test);
  }

  boolean keepsUnexpanded(Term distinct) {
    return unexpanded != null && unexpanded.test(distinct);
  }

  /** Whether this rewriter was made by {@link #simplifying}. */
  public boolean simplifies() {
    return simplifies;
  }

  /**
   * Rewrites a whole term.
   *
   * @throws dev.entente.api.UnsupportedFeatureException if no theory could decide it
   */
  public Term rewrite(Term term) {
    return walk.valueOf(term);
  }

  /** A statistic: how many different atoms {@link #rewrite} has simplified so far. */
  public long rewrittenAtomCount() {
    return rewrittenAtoms;
  }

  /** Says that a term is already rewritten, so that {@link #rewrite} leaves it as it is. */
  public void markRewritten(Term term) {
    walk.setValue(term, term);
  }

  /** Applies a symbol to arguments that are already rewritten, and rewrites the application. */
  public Term apply(Symbol symbol, Term... arguments) {
    return symbol.rewrite(Terms.apply(symbol, arguments), this);
  }

  /** Applies a symbol to arguments that are already rewritten, and rewrites the application. */
  public Term apply(Symbol symbol, List<Term> arguments) {
    return symbol.rewrite(Terms.apply(symbol, arguments), this);
  }

  /** The negation of a formula that is already rewritten. */
  public Term not(Term formula) {
    return formula.is(Core.NOT) ? formula.argument(0) : apply(Core.NOT, formula);
  }

  /** Turns {@code (< a b c)} into {@code (and (< a b) (< b c))}. */
  Term chain(Term term) {
    Term[] links = new Term[term.arity() - 1];
    for (int i = 0; i < links.length; i++) {
      links[i] = apply(term.symbol(), term.argument(i), term.argument(i + 1));
    }
    return apply(Core.AND, links);
  }
}
