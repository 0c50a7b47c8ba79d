package dev.entente.integration.metamorphic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Changes to a script that keep the answer of each of its checks. */
final class Changes {
  /** A check that a change has added follows this response. */
  static final String EXTRA_CHECK = "\"extra\"";

  private static final Set<String> DECLARATIONS =
      Set.of("declare-fun", "declare-const", "declare-sort");
  private static final Set<String> DEFINITIONS =
      Set.of("define-fun", "define-const", "define-sort");
  private static final Set<String> COMMUTATIVE =
      Set.of("and", "or", "xor", "=", "distinct", "+", "*");

  /** Small numbers, and some that take the arithmetic to the edge of an int or a long, and past. */
  private static final List<String> FACTORS =
      List.of("3", "1000", "2147483647", "4611686018427387905", "18446744073709551629");

  enum Kind {
    RENAMING,
    SHUFFLING,
    SCALING,
    SCOPES
  }

  private final Random random;

  Changes(long seed) {
    random = new Random(seed);
  }

  String apply(Kind kind, String script) {
    List<Sexp> commands = Sexp.parse(script);
    commands.removeIf(command -> command.head().equals("set-info"));
    List<Sexp> changed =
        switch (kind) {
          case RENAMING -> rename(commands);
          case SHUFFLING -> shuffle(commands);
          case SCALING -> scale(commands);
          case SCOPES -> spreadOverScopes(commands);
        };
    StringBuilder text = new StringBuilder();
    changed.forEach(command -> command.write(text.append('\n')));
    return text.toString();
  }

  /** Gives each declared or defined symbol a new name, which needs quoting. */
  private List<Sexp> rename(List<Sexp> commands) {
    Map<String, Sexp> names = new HashMap<>();
    for (Sexp command : commands) {
      if (DECLARATIONS.contains(command.head()) || DEFINITIONS.contains(command.head())) {
        Sexp fresh = Sexp.of("|" + random.nextInt() + " (" + names.size() + ";|");
        names.putIfAbsent(name(command.get(1)), fresh);
      }
    }
    return commands.stream()
        .map(command -> command.map(part -> names.getOrDefault(name(part), part)))
        .toList();
  }

  private static String name(Sexp symbol) {
    return symbol.token().replace("|", "");
  }

  /** Shuffles the arguments of commutative symbols, and each run of assertions or declarations. */
  private List<Sexp> shuffle(List<Sexp> commands) {
    List<Sexp> shuffled = new ArrayList<>();
    commands.forEach(command -> shuffled.add(command.map(this::shuffleArguments)));
    for (int from = 0, to; from < shuffled.size(); from = to) {
      String head = shuffled.get(from).head();
      to = from + 1;
      while (to < shuffled.size()
          && commutes(shuffled.get(from))
          && commutes(shuffled.get(to))
          && shuffled.get(to).head().equals(head)) {
        to++;
      }
      Collections.shuffle(shuffled.subList(from, to), random);
    }
    return shuffled;
  }

  private static boolean commutes(Sexp command) {
    return isPlainAssertion(command) || DECLARATIONS.contains(command.head());
  }

  /** An assertion that names a term defines a symbol too, and so has to stay where it is. */
  private static boolean isPlainAssertion(Sexp command) {
    return command.head().equals("assert") && !command.contains(":named");
  }

  private Sexp shuffleArguments(Sexp term) {
    if (!COMMUTATIVE.contains(term.head())) {
      return term;
    }
    List<Sexp> items = new ArrayList<>(term.items());
    Collections.shuffle(items.subList(1, items.size()), random);
    return Sexp.list(items);
  }

  /**
   * Puts k * x for each real constant x, and k - x for each integer one, and multiplies both sides
   * of each inequality by 2.
   */
  private List<Sexp> scale(List<Sexp> commands) {
    String factor = FACTORS.get(random.nextInt(FACTORS.size()));
    List<Sexp> scaled = new ArrayList<>();
    for (Sexp command : commands) {
      String sort = isConstant(command) ? command.get(command.items().size() - 1).token() : "";
      if (sort.equals("Real") || sort.equals("Int")) {
        Sexp hidden = Sexp.of("|" + name(command.get(1)) + " unscaled|");
        Sexp value =
            sort.equals("Real")
                ? Sexp.call("*", Sexp.of(factor + ".0"), hidden)
                : Sexp.call("-", Sexp.of(factor), hidden);
        scaled.add(command.with(1, hidden));
        scaled.add(
            Sexp.call("define-fun", command.get(1), Sexp.list(List.of()), Sexp.of(sort), value));
      } else {
        scaled.add(command.map(Changes::doubleSides));
      }
    }
    return scaled;
  }

  private static boolean isConstant(Sexp command) {
    return command.head().equals("declare-const")
        || (command.head().equals("declare-fun") && command.get(2).items().isEmpty());
  }

  private static Sexp doubleSides(Sexp term) {
    if (!Set.of("<", "<=", ">", ">=").contains(term.head())) {
      return term;
    }
    return Sexp.call(
        term.head(),
        term.arguments().stream()
            .map(side -> Sexp.call("*", Sexp.of("2"), side))
            .toArray(Sexp[]::new));
  }

  /**
   * Splits conjunctions, and before some assertion checks its negation in a scope that is then
   * popped. If the script pops nothing itself, its assertions also go into nested scopes.
   */
  private List<Sexp> spreadOverScopes(List<Sexp> commands) {
    boolean nests = commands.stream().noneMatch(command -> command.head().equals("pop"));
    List<Sexp> split = new ArrayList<>();
    for (Sexp command : commands) {
      if (isPlainAssertion(command)) {
        halves(command.get(1)).forEach(half -> split.add(Sexp.call("assert", half)));
      } else {
        split.add(command);
      }
    }
    int assertions = (int) split.stream().filter(Changes::isPlainAssertion).count();
    int detour = random.nextInt(Math.max(1, assertions));
    List<Sexp> spread = new ArrayList<>();
    for (Sexp command : split) {
      if (isPlainAssertion(command)) {
        if (detour-- == 0) {
          spread.addAll(Sexp.parse("(push 1)"));
          spread.add(Sexp.call("assert", Sexp.call("not", command.get(1))));
          spread.addAll(Sexp.parse("(echo " + EXTRA_CHECK + ") (check-sat) (pop 1)"));
        }
        if (nests && random.nextInt(assertions) < 3) {
          spread.addAll(Sexp.parse("(push 1)"));
        }
      }
      spread.add(command);
    }
    return spread;
  }

  /** Two formulas for a conjunction, each under all of its bindings; otherwise the formula. */
  private static List<Sexp> halves(Sexp formula) {
    if (formula.head().equals("let")) {
      return halves(formula.get(2)).stream().map(half -> formula.with(2, half)).toList();
    }
    if (!formula.head().equals("and") || formula.arguments().size() < 2) {
      return List.of(formula);
    }
    List<Sexp> conjuncts = formula.arguments();
    int middle = conjuncts.size() / 2;
    return Stream.of(conjuncts.subList(0, middle), conjuncts.subList(middle, conjuncts.size()))
        .map(half -> Sexp.call("and", half.toArray(Sexp[]::new)))
        .toList();
  }
}
