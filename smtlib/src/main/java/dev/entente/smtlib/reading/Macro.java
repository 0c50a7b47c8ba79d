package dev.entente.smtlib.reading;

import dev.entente.api.kit.TermIndex;
import dev.entente.api.kit.TermWalk;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortException;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function with parameters that {@code define-fun} defines. A use is expanded by substituting the
 * arguments for the parameters.
 *
 * <p>The first use lists the subterms of the body that contain a parameter, bottom up. An expansion
 * rebuilds only those subterms, and shares the rest of the body.
 *
 * <p>If each definition of a chain held a copy of the one before, they would take quadratic space.
 * So a large function that is applied to the parameters of another stays a {@link Call} in that
 * body, and is expanded when the other function is.
 */
final class Macro implements FunctionBinding {
  /** A term takes about as much memory as this many references to arguments. */
  private static final int ARGUMENTS_PER_TERM = 16;

  /** A function that expands to at most so many terms is never left as a call. */
  private static final int MAX_INLINED = 32;

  private final Name name;
  private final List<Term> parameters;
  private final Term body;
  private final ExpansionLimit expansionLimit;
  private final LocalBindings locals;
  private final Call call = new Call();

  /** How many terms an expansion makes, where a term with many arguments counts as several. */
  private long cost;

  private boolean hasCalls;

  // The last expansion, which a chain of definitions that are each used in turn needs again.
  private List<Term> lastArguments = List.of();
  private @Nullable Term lastResult;

  /** The parameters, and then the subterms that contain one. Empty until the first use. */
  private TermIndex open = new TermIndex();

  Macro(
      Name name,
      List<Term> parameters,
      Term body,
      ExpansionLimit expansionLimit,
      LocalBindings locals) {
    this.locals = locals;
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
    return apply(arguments, true);
  }

  boolean isUnary() {
    return parameters.size() == 1;
  }

  /** A function of one parameter as one of the {@link FunctionArrays}. */
  Term asArray() {
    return FunctionArrays.of(this, name.text, Sort.array(parameters.get(0).sort(), body.sort()));
  }

  /** This function with the same change made to its parameters and its body. */
  Macro transformed(TermWalk<Term> change) {
    expansionLimit.request(body.subterms().size());
    List<Term> changed = new ArrayList<>();
    for (Term parameter : parameters) {
      changed.add(change.valueOf(parameter));
    }
    return new Macro(name, changed, change.valueOf(body), expansionLimit, locals);
  }

  /** A use of this function, which is expanded at once unless it may stay a {@link Call}. */
  Term apply(Term[] arguments, boolean mayStayCall) {
    if (arguments.length != parameters.size()) {
      String noun = parameters.size() == 1 ? " argument" : " arguments";
      throw new SortException(
          name + " takes " + parameters.size() + noun + ", not " + arguments.length);
    }
    boolean isLarge = isLarge();
    Term[] converted = arguments.clone();
    boolean isOpen = false;
    for (int i = 0; i < arguments.length; i++) {
      Sort wanted = parameters.get(i).sort();
      if (!arguments[i].sort().equals(wanted)) {
        converted[i] =
            FunctionBinding.convert(arguments[i], wanted, "argument " + (i + 1) + " of " + name);
      }
      isOpen = isOpen || (isLarge && locals.hasParameterIn(arguments[i]));
    }
    return isOpen && mayStayCall ? Terms.apply(call, converted) : expand(converted);
  }

  private boolean isLarge() {
    if (open.size() == 0) {
      listOpenSubterms();
    }
    return hasCalls || cost > MAX_INLINED;
  }

  /** Expands a use and the calls in it, without recursion. Equal calls are expanded once. */
  private Term expand(Term[] arguments) {
    Expansion current = new Expansion(arguments);
    if (!hasCalls) {
      current.advance(Map.of());
      return current.result();
    }
    Map<Term, Term> results = new HashMap<>();
    Deque<Expansion> callers = new ArrayDeque<>();
    while (true) {
      Term pending = current.advance(results);
      if (pending != null) {
        callers.push(current);
        current = ((Call) pending.symbol()).start(pending);
      } else if (callers.isEmpty()) {
        return current.result();
      } else {
        Term result = current.result();
        current = callers.pop();
        results.put(current.images[current.next], result);
      }
    }
  }

  /** An expansion that is under way: the images of the open subterms, as far as they are known. */
  private final class Expansion {
    final Term[] images;
    int next;

    Expansion(Term[] arguments) {
      expansionLimit.request(cost);
      images = Arrays.copyOf(arguments, open.size());
      next = arguments.length;
    }

    /**
     * Goes on to the end and returns null, or to a call whose result it needs, and returns that.
     */
    @Nullable Term advance(Map<Term, Term> results) {
      for (; next < images.length; next++) {
        Term subterm = open.term(next);
        Term[] inner = new Term[subterm.arity()];
        for (int j = 0; j < inner.length; j++) {
          inner[j] = imageOf(subterm.argument(j));
        }
        images[next] = Terms.apply(subterm.symbol(), inner);
        if (subterm.symbol() instanceof Call callee) {
          Term result = results.getOrDefault(images[next], callee.recall(inner));
          if (result == null) {
            return images[next];
          }
          images[next] = result;
        }
      }
      return null;
    }

    Term result() {
      List<Term> arguments = List.of(Arrays.copyOf(images, parameters.size()));
      Term result = imageOf(body);
      lastArguments = arguments;
      lastResult = result;
      return result;
    }

    private Term imageOf(Term term) {
      int index = open.find(term);
      return index == TermIndex.ABSENT ? term : images[index];
    }
  }

  /** This function as a symbol. It occurs only in the bodies of others, and has no meaning. */
  private final class Call implements Symbol {
    Expansion start(Term application) {
      return new Expansion(application.arguments().toArray(new Term[0]));
    }

    @Nullable Term recall(Term[] arguments) {
      return lastArguments.equals(Arrays.asList(arguments)) ? lastResult : null;
    }

    @Override
    public String spelling() {
      return name.text;
    }

    @Override
    public Signature signature() {
      return Signatures.UNINTERPRETED;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return new Rank(given, body.sort());
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      throw new IllegalStateException("a call of " + name + " has not been expanded");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return name.text.hashCode();
    }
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
          hasCalls |= subterm.symbol() instanceof Call;
          terms += 1 + subterm.arity() / ARGUMENTS_PER_TERM;
          break;
        }
      }
    }
    open = found;
    cost = terms;
  }
}
