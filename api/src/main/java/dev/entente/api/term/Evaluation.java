package dev.entente.api.term;

import dev.entente.api.kit.TermMap;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.kit.Watchdog;
import java.util.Arrays;
import java.util.Objects;

/**
 * Computes the values of terms in a {@link Model}, from the leaves up. A constant that has a
 * definition counts as the parent of that term.
 *
 * <p>Making the value of every store in a chain canonical would take quadratic time. So a store is
 * merely put on top of the value of its array, where a read finds it. The value is made canonical
 * only when it is given to another symbol, or to the caller.
 */
final class Evaluation extends TermWalk<Term> {
  private final Model model;
  private final TermMap<Term> canonicalArrays = new TermMap<>();

  Evaluation(Model model) {
    this.model = model;
  }

  Term canonicalValueOf(Term term) {
    return canonical(valueOf(term));
  }

  @Override
  protected int childCount(Term term) {
    return model.definition(term) != null ? 1 : term.arity();
  }

  @Override
  protected Term child(Term term, int index) {
    return term.arity() == 0
        ? Objects.requireNonNull(model.definition(term))
        : term.argument(index);
  }

  @Override
  protected Term leave(Term term) {
    Term definition = model.definition(term);
    if (definition != null) {
      return known(definition);
    }
    Term[] values = new Term[term.arity()];
    for (int i = 0; i < values.length; i++) {
      Term value = known(term.argument(i));
      boolean takesAnyForm = term.is(Core.ITE) || (i == 0 && term.symbol() instanceof ArrayAccess);
      values[i] = takesAnyForm ? value : canonical(value);
    }
    return term.is(ArrayAccess.STORE)
        ? Terms.apply(ArrayAccess.STORE, values)
        : term.symbol().evaluate(Arrays.asList(values), model);
  }

  private Term canonical(Term value) {
    if (!value.is(ArrayAccess.STORE)) {
      return value;
    }
    Term canonical = canonicalArrays.get(value);
    if (canonical == null) {
      Watchdog.poll();
      ArrayValue cells = ArrayValue.read(value);
      canonical =
          ArrayValue.of(value.sort(), cells.usual(), cells.exceptions(), model.domains()).toTerm();
      canonicalArrays.put(value, canonical);
    }
    return canonical;
  }
}
