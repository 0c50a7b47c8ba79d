package dev.entente.lab.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes an SMT-LIB script with which another solver can confirm a trace's theory lemmas, since the
 * checker itself knows no theory. Each distinct lemma becomes one query, whose answer must be
 * unsat. The user's names are replaced by numbered names, which need no quoting.
 */
final class LemmaQueries {
  private static final Pattern OURS = Pattern.compile("[dsftuw]![0-9]+!?");
  private static final Pattern SIMPLE = Pattern.compile("[a-zA-Z0-9~!@$%^&*_+=<>.?/-]+");

  private final Appendable script;
  private final Map<String, String> declaredSorts = new HashMap<>();
  private final Set<TraceSort> skolemised = new HashSet<>();
  private final Set<String> asked = new HashSet<>();

  /** For each term that the script has defined, the witnesses in it. */
  private final Map<TraceTerm, Set<Integer>> witnesses = new HashMap<>();

  private String prefix = "t!";
  private BitSet variables = new BitSet();

  LemmaQueries(Appendable script) {
    this.script = script;
    write("(set-logic ALL)");
  }

  static boolean canWrite(String name) {
    return name.indexOf('|') < 0 && name.indexOf('\\') < 0 && !OURS.matcher(name).matches();
  }

  int count() {
    return asked.size();
  }

  /**
   * From now on the given terms are mere constants, as they are to the theories. That makes each
   * claim stronger, and spares the other solver reasoning about {@code ite} and rounding.
   */
  void takeAsVariables(BitSet terms) {
    variables = (BitSet) terms.clone();
    prefix = "u!";
    witnesses.clear();
  }

  void declare(TraceSort sort) {
    String name = symbol(sort.name);
    if (sort.declared) {
      int arity = sort.parameters.size();
      name = "d!" + sort.id;
      String earlier = declaredSorts.putIfAbsent(arity + " " + sort.name, name);
      if (earlier == null) {
        write("(declare-sort " + name + " " + arity + ")");
      } else {
        name = earlier;
      }
    }
    write("(define-sort " + sortName(sort) + " () " + apply(name, names(sort.parameters)) + ")");
  }

  void declare(TraceSymbol.Function function) {
    String rank = "(" + String.join(" ", names(function.parameters())) + ") ";
    write("(declare-fun f!" + function.id() + " " + rank + sortName(function.result()) + ")");
  }

  /** Claims that a positive formula holds, or a negative one does not. */
  void claimSome(TraceLine line, List<TraceTerm> positive, List<TraceTerm> negative) {
    Set<Integer> mentioned = new TreeSet<>();
    Set<String> denials = new TreeSet<>();
    positive.forEach(formula -> denials.add("(not " + define(formula, mentioned) + ")"));
    negative.forEach(formula -> denials.add(define(formula, mentioned)));
    ask(line, denials, mentioned);
  }

  /** Claims that an application, which need not be a term of the trace, equals a term. */
  void claimEqual(TraceLine line, TraceTerm application, TraceTerm term) {
    Set<Integer> mentioned = new TreeSet<>();
    application.arguments.forEach(argument -> define(argument, mentioned));
    String denial = "(not (= " + body(application) + " " + define(term, mentioned) + "))";
    ask(line, Set.of(denial), mentioned);
  }

  private void ask(TraceLine line, Set<String> denials, Set<Integer> mentioned) {
    String assertions = denials.stream().map(LemmaQueries::assertion).collect(Collectors.joining());
    if (asked.add(assertions)) {
      String axioms =
          mentioned.stream().map(id -> assertion(prefix + id + "!")).collect(Collectors.joining());
      write("(echo \"line " + line.number + "\")");
      write("(push 1)" + axioms + assertions + " (check-sat) (pop 1)");
    }
  }

  /** The name of a term, which is defined first if need be. Its witnesses join the set. */
  private String define(TraceTerm root, Set<Integer> mentioned) {
    Deque<TraceTerm> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      TraceTerm term = waiting.element();
      int before = waiting.size();
      if (!witnesses.containsKey(term) && !variables.get(term.id)) {
        term.arguments.stream().filter(part -> !witnesses.containsKey(part)).forEach(waiting::push);
      }
      if (waiting.size() == before && !witnesses.containsKey(waiting.pop())) {
        writeDefinition(term);
      }
    }
    mentioned.addAll(witnessesIn(root));
    return name(root);
  }

  private void writeDefinition(TraceTerm term) {
    Set<Integer> inside = new HashSet<>();
    term.arguments.forEach(argument -> inside.addAll(witnessesIn(argument)));
    String signature = name(term) + " () " + sortName(term.sort);
    if (term.head instanceof TraceSymbol.Witness) {
      inside.add(term.id);
      List<String> arrays = term.arguments.stream().map(this::name).toList();
      write("(define-fun " + signature + " " + apply(skolem(term.argument(0).sort), arrays) + ")");
      write(
          "(define-fun %3$s! () Bool (or (= %1$s %2$s) (distinct (select %1$s %3$s) (select %2$s %3$s))))"
              .formatted(name(term.argument(0)), name(term.argument(1)), name(term)));
    } else if (variables.get(term.id)) {
      write("(declare-fun " + signature + ")");
    } else {
      write("(define-fun " + signature + " " + body(term) + ")");
    }
    witnesses.put(term, Set.copyOf(inside));
  }

  /** The function that gives the witnesses of a sort of arrays, declared on first use. */
  private String skolem(TraceSort array) {
    String name = "w!" + array.id;
    if (skolemised.add(array)) {
      String rank =
          "(%1$s %1$s) %2$s".formatted(sortName(array), sortName(array.parameters.get(0)));
      write("(declare-fun " + name + " " + rank + ")");
    }
    return name;
  }

  private Set<Integer> witnessesIn(TraceTerm term) {
    return witnesses.getOrDefault(term, Set.of());
  }

  private String body(TraceTerm term) {
    List<String> arguments = term.arguments.stream().map(this::name).toList();
    if (term.head instanceof TraceSymbol.Numeral numeral) {
      return number(numeral.value(), term.sort.is("Real", 0) ? ".0" : "");
    }
    if (term.head instanceof TraceSymbol.Function function) {
      return apply("f!" + function.id(), arguments);
    }
    TraceSymbol.Operator operator = (TraceSymbol.Operator) term.head;
    if (operator.name().equals("divisible") && operator.indices().size() == 1) {
      // Z3 lacks the predicate.
      return "(= (mod %s %s) 0)"
          .formatted(String.join(" ", arguments), symbol(operator.indices().get(0)));
    }
    String name = symbol(operator.name());
    if (!operator.indices().isEmpty()) {
      List<String> parts = new ArrayList<>(List.of(name));
      operator.indices().forEach(index -> parts.add(symbol(index)));
      name = apply("_", parts);
    }
    return apply(
        operator.qualified() ? apply("as", List.of(name, sortName(term.sort))) : name, arguments);
  }

  private static String number(String value, String suffix) {
    if (value.startsWith("-")) {
      return "(- " + number(value.substring(1), suffix) + ")";
    }
    return value.contains("/") ? "(/ " + value.replace("/", ".0 ") + ".0)" : value + suffix;
  }

  private static String apply(String head, List<String> arguments) {
    return arguments.isEmpty() ? head : "(" + head + " " + String.join(" ", arguments) + ")";
  }

  private static String assertion(String formula) {
    return " (assert " + formula + ")";
  }

  private static String symbol(String name) {
    return SIMPLE.matcher(name).matches() ? name : "|" + name + "|";
  }

  private static List<String> names(List<TraceSort> sorts) {
    return sorts.stream().map(LemmaQueries::sortName).toList();
  }

  private static String sortName(TraceSort sort) {
    return "s!" + sort.id;
  }

  private String name(TraceTerm term) {
    return prefix + term.id;
  }

  private void write(String command) {
    try {
      script.append(command).append('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
