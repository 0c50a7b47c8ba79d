package dev.entente.smtlib.reading;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * A function with parameters that {@code define-fun} defines. Each use is expanded at once, by
 * substituting the arguments for the parameters.
 *
 * <p>The first use lists the subterms of the body that contain a parameter, bottom up. An expansion
 * rebuilds only those subterms, and shares the rest of the body.
 */
final class Macro implements FunctionBinding {
  /** A term takes about as much memory as this many references to arguments. */
  private static final int ARGUMENTS_PER_TERM = 16;

  private final Name name;
  private final List<Term> parameters;
  private final Term body;
  private final ExpansionLimit expansionLimit;

  /** How many terms an expansion makes, where a term with many arguments counts as several. */
  private long cost;

  /** The parameters, and then the subterms that contain one. Empty until the first use. */
  private TermIndex open = new TermIndex();

  Macro(Name name, List<Term> parameters, Term body, ExpansionLimit expansionLimit) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
    this.expansionLimit = expansionLimit;
  }

  /** The constant that stands for a parameter in a body. No script can name it. */
  static Term parameter(int index, Sort sort) {
    return Terms.apply(FunctionSymbol.internal("parameter " + index, List.of(), sort));
  }

  /** Tells whether a {@link #parameter} occurs in a term, and remembers it of each subterm. */
  static final class ParameterFinder extends TermWalk<Boolean> {
    @Override
    protected Boolean leave(Term term) {
      boolean isOpen = term.symbol() instanceof FunctionSymbol function && function.isInternal();
      for (int i = 0; i < term.arity(); i++) {
        isOpen |= known(term.argument(i));
      }
      return isOpen;
    }
  }

  @Override
  public Term apply(Term[] arguments) {
    if (arguments.length != parameters.size()) {
      String noun = parameters.size() == 1 ? " argument" : " arguments";
      throw new SortException(
          name + " takes " + parameters.size() + noun + ", not " + arguments.length);
    }
    if (open.size() == 0) {
      listOpenSubterms();
    }
    expansionLimit.request(cost);
    Term[] images = Arrays.copyOf(arguments, open.size());
    for (int i = 0; i < arguments.length; i++) {
      Sort wanted = parameters.get(i).sort();
      if (!arguments[i].sort().equals(wanted)) {
        images[i] =
            FunctionBinding.convert(arguments[i], wanted, "argument " + (i + 1) + " of " + name);
      }
    }
    for (int i = arguments.length; i < images.length; i++) {
      Term subterm = open.term(i);
      Term[] inner = new Term[subterm.arity()];
      for (int j = 0; j < inner.length; j++) {
        inner[j] = imageOf(subterm.argument(j), images);
      }
      images[i] = Terms.apply(subterm.symbol(), inner);
    }
    return imageOf(body, images);
  }

  private Term imageOf(Term term, Term[] images) {
    int index = open.find(term);
    return index == TermIndex.ABSENT ? term : images[index];
  }

  /** The list is stored only when it is complete, since memory may run out on the way. */
  private void listOpenSubterms() {
    TermIndex found = new TermIndex();
    long terms = 0;
    for (Term parameter : parameters) {
      found.add(parameter);
    }
    for (Term subterm : body.subterms()) {
      for (int i = 0; i < subterm.arity(); i++) {
        if (found.contains(subterm.argument(i))) {
          found.add(subterm);
          terms += 1 + subterm.arity() / ARGUMENTS_PER_TERM;
          break;
        }
      }
    }
    open = found;
    cost = terms;
  }
}
