package dev.entente.smtlib;

import dev.entente.api.support.TermIndex;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * What {@code define-fun} makes of a function with parameters. Each use is expanded at once.
 *
 * <p>The first use lists the subterms of the body that contain a parameter, arguments before their
 * applications. An expansion rebuilds just those, and shares the rest of the body.
 */
final class Macro implements Meaning {
  private final Name name;
  private final List<Term> parameters;
  private final Term body;

  /** The parameters, and then the subterms that contain one. Empty until the first use. */
  private final TermIndex open = new TermIndex();

  Macro(Name name, List<Term> parameters, Term body) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
  }

  /** The constant that stands for a parameter in a body. No script can name it. */
  static Term parameter(int index, Sort sort) {
    return Terms.apply(FunctionSymbol.internal("parameter " + index, List.of(), sort));
  }

  /** Whether no {@link #parameter} occurs in a term. */
  static boolean isClosed(Term term) {
    for (Term subterm : term.subterms()) {
      if (subterm.symbol() instanceof FunctionSymbol function && function.isInternal()) {
        return false;
      }
    }
    return true;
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
    Term[] images = Arrays.copyOf(arguments, open.size());
    for (int i = 0; i < arguments.length; i++) {
      Sort wanted = parameters.get(i).sort();
      if (!arguments[i].sort().equals(wanted)) {
        images[i] = Meaning.convert(arguments[i], wanted, "argument " + (i + 1) + " of " + name);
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

  private void listOpenSubterms() {
    List<Term> subterms = body.subterms();
    for (Term parameter : parameters) {
      open.add(parameter);
    }
    for (Term subterm : subterms) {
      for (int i = 0; i < subterm.arity(); i++) {
        if (open.contains(subterm.argument(i))) {
          open.add(subterm);
          break;
        }
      }
    }
  }
}
