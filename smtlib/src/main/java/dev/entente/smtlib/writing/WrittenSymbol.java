package dev.entente.smtlib.writing;

import dev.entente.api.kit.TermTransformation;
import dev.entente.api.term.Arithmetic;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Printer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A piece of notation that the reader normally resolves at once, such as a defined function or an
 * annotation. A proof must start from the assertions as they were written, so for proofs the reader
 * also builds terms that keep these symbols. No solver ever sees them.
 */
public abstract class WrittenSymbol implements Symbol {
  private final String spelling;
  private final Sort result;

  private WrittenSymbol(String spelling, Sort result) {
    this.spelling = spelling;
    this.result = result;
  }

  /** What an application stands for, which may hold further notation. */
  public abstract Term unfold(Term application);

  /** The text of a constant, or the text after the opening parenthesis of an application. */
  public String head() {
    return spelling;
  }

  /**
   * The text before an argument of an application; for the index {@code arity}, after the last.
   *
   * @param names what is written for each variable of a pattern
   */
  public String textBefore(int index, int arity, Map<Symbol, String> names) {
    return index < arity ? " " : ")";
  }

  @Override
  public final String spelling() {
    return spelling;
  }

  @Override
  public final Signature signature() {
    return Signatures.UNINTERPRETED;
  }

  @Override
  public final Rank rank(List<Sort> given) {
    return new Rank(given, result);
  }

  @Override
  public final Term evaluate(List<Term> values, Model model) {
    throw new IllegalStateException(spelling + " is notation, and has not been unfolded");
  }

  /** Tells apart the symbols of one class and spelling. */
  abstract Object identity();

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof WrittenSymbol other
        && getClass() == other.getClass()
        && spelling.equals(other.spelling)
        && result.equals(other.result)
        && identity().equals(other.identity());
  }

  @Override
  public final int hashCode() {
    return spelling.hashCode();
  }

  /** A function of {@code define-fun}, or a {@code :named} label. */
  public static final class Defined extends WrittenSymbol {
    private final List<Term> parameters;
    private final Term body;

    public Defined(String name, List<Term> parameters, Term body) {
      super(name, body.sort());
      this.parameters = List.copyOf(parameters);
      this.body = body;
    }

    /** Whether the arguments have the sorts of the parameters, so that none needs converting. */
    public boolean takes(Term[] arguments) {
      for (int i = 0; i < arguments.length; i++) {
        if (!arguments[i].sort().equals(parameters.get(i).sort())) {
          return false;
        }
      }
      return true;
    }

    @Override
    public String head() {
      return Printer.symbol(spelling());
    }

    @Override
    public Term unfold(Term application) {
      Map<Term, Term> arguments = new HashMap<>();
      for (int i = 0; i < parameters.size(); i++) {
        arguments.put(parameters.get(i), application.argument(i));
      }
      return arguments.isEmpty() ? body : body.substitute(arguments);
    }

    @Override
    Object identity() {
      return body;
    }
  }

  /** {@code (! term attributes...)}. */
  public static final class Annotation extends WrittenSymbol {
    private final String attributes;

    public Annotation(String attributes, Sort sort) {
      super("!", sort);
      this.attributes = attributes;
    }

    @Override
    public String textBefore(int index, int arity, Map<Symbol, String> names) {
      return index < arity ? " " : " " + attributes + ")";
    }

    @Override
    public Term unfold(Term application) {
      return application.argument(0);
    }

    @Override
    Object identity() {
      return attributes;
    }
  }

  /** A value that is not written as the printer writes it, such as {@code 0.5} or {@code #xa}. */
  public static final class Value extends WrittenSymbol {
    private final Term value;

    public Value(String text, Term value) {
      super(text, value.sort());
      this.value = value;
    }

    @Override
    public Term unfold(Term application) {
      return value;
    }

    @Override
    Object identity() {
      return value;
    }
  }

  /** A symbol that takes reals, applied to some integers. */
  public static final class Coercing extends WrittenSymbol {
    private final Symbol symbol;

    public Coercing(Symbol symbol, Sort result) {
      super(symbol.spelling(), result);
      this.symbol = symbol;
    }

    @Override
    public String head() {
      return Printer.symbol(spelling());
    }

    @Override
    public Term unfold(Term application) {
      List<Term> arguments = new ArrayList<>(application.arguments());
      List<Sort> wanted = symbol.rank(arguments.stream().map(Term::sort).toList()).parameters();
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).sort().isInt() && wanted.get(i).isReal()) {
          arguments.set(i, Terms.apply(Arithmetic.TO_REAL, arguments.get(i)));
        }
      }
      return Terms.apply(symbol, arguments);
    }

    @Override
    Object identity() {
      return symbol;
    }
  }

  /** A variable of a pattern. */
  public static final class Variable extends WrittenSymbol {
    private final Term meaning;
    private final int depth;

    /**
     * A variable that stands for a part of the subject, from which the notation has been removed.
     *
     * @param depth how many cases enclose its match, which tells it from a variable that it shadows
     */
    public Variable(String name, Term meaning, int depth) {
      super(name, meaning.sort());
      this.meaning = meaning;
      this.depth = depth;
    }

    @Override
    public String head() {
      return Printer.symbol(spelling());
    }

    @Override
    public Term unfold(Term application) {
      return meaning;
    }

    @Override
    Object identity() {
      return List.of(meaning, depth);
    }
  }

  /**
   * One case of a {@code match}, without its body.
   *
   * @param constructor the name of the pattern's constructor; null if the pattern is a variable
   * @param tester the predicate of the pattern's constructor; null if the pattern is a variable
   * @param variables the variables that the pattern binds
   * @param selectors for each variable of a constructor, its selector
   */
  public record Pattern(
      @Nullable String constructor,
      @Nullable Symbol tester,
      List<Term> variables,
      List<Symbol> selectors) {
    private String text(Map<Symbol, String> names) {
      List<String> words = new ArrayList<>();
      if (constructor != null) {
        words.add(Printer.symbol(constructor));
      }
      for (Term variable : variables) {
        words.add(Objects.requireNonNull(names.get(variable.symbol())));
      }
      return words.size() == 1 ? words.get(0) : "(" + String.join(" ", words) + ")";
    }
  }

  /** A {@code match}. Its arguments are the subject, and then the body of each case. */
  public static final class Match extends WrittenSymbol {
    private final List<Pattern> patterns;

    public Match(List<Pattern> patterns, Sort result) {
      super("match", result);
      this.patterns = List.copyOf(patterns);
    }

    /** The variables that are bound in an argument. The subject, argument 0, has none. */
    public List<Term> variablesBoundIn(int argument) {
      return argument == 0 ? List.of() : patterns.get(argument - 1).variables;
    }

    @Override
    public String textBefore(int index, int arity, Map<Symbol, String> names) {
      if (index == 0 || index == arity) {
        return index == 0 ? " " : ")))";
      }
      return (index == 1 ? " ((" : ") (") + patterns.get(index - 1).text(names) + " ";
    }

    @Override
    public Term unfold(Term application) {
      Term subject = application.argument(0);
      Term result = null;
      for (int i = patterns.size() - 1; i >= 0; i--) {
        Pattern pattern = patterns.get(i);
        Map<Term, Term> fields = new HashMap<>();
        for (int j = 0; j < pattern.variables.size(); j++) {
          fields.put(
              pattern.variables.get(j),
              pattern.tester == null ? subject : Terms.apply(pattern.selectors.get(j), subject));
        }
        Term body = substituteFree(application.argument(i + 1), fields);
        result =
            result == null || pattern.tester == null
                ? body
                : Terms.ite(Terms.apply(pattern.tester, subject), body, result);
      }
      return Objects.requireNonNull(result);
    }

    /**
     * Replaces the free occurrences of a pattern's variables. A match that binds one of them again
     * was read outside that pattern's case, and put there by a {@code let}, so none is free in it.
     */
    private static Term substituteFree(Term body, Map<Term, Term> fields) {
      return new TermTransformation() {
        @Override
        protected @Nullable Term enter(Term term) {
          boolean rebinds = term.symbol() instanceof Match inner && inner.bindsAny(fields.keySet());
          return rebinds ? term : fields.get(term);
        }
      }.valueOf(body);
    }

    private boolean bindsAny(Set<Term> variables) {
      for (Pattern pattern : patterns) {
        if (!Collections.disjoint(variables, pattern.variables)) {
          return true;
        }
      }
      return false;
    }

    @Override
    Object identity() {
      return patterns;
    }
  }
}
