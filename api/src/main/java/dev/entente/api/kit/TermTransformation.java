package dev.entente.api.kit;

import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;

/**
 * The base of a transformation of terms, such as a substitution. It walks a term from the leaves
 * up, and rebuilds each application from its transformed arguments. A subclass overrides {@code
 * enter} or {@code leave} for the terms that it replaces.
 */
public abstract class TermTransformation extends TermWalk<Term> {
  /** Starts with no image known. */
  protected TermTransformation() {}

  @Override
  protected Term leave(Term term) {
    Term[] images = null;
    for (int i = 0; i < term.arity(); i++) {
      Term image = known(term.argument(i));
      if (images == null && !image.equals(term.argument(i))) {
        images = new Term[term.arity()];
        for (int j = 0; j < i; j++) {
          images[j] = term.argument(j);
        }
      }
      if (images != null) {
        images[i] = image;
      }
    }
    return images == null ? term : Terms.apply(term.symbol(), images);
  }
}
