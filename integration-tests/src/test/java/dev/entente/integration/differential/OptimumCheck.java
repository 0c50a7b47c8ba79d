package dev.entente.integration.differential;

import dev.entente.api.Answer;
import dev.entente.api.term.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Has an oracle confirm the optima of one check, by plain checks. No model may beat an optimum.
 * Some model must have an attained optimum, be very near an approached one, or be very far out
 * where the objective is unbounded. The ends of an interval are confirmed in the same way.
 */
final class OptimumCheck {
  private static final Rational NEAR = Rational.of(1, 1_000_000_000);
  private static final Rational FAR = Rational.of(BigInteger.TEN.pow(40));

  private final Query query;
  private final Function<List<Expr>, Answer> oracle;
  private final List<String> optima = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  /** The formulas, and what keeps the earlier lexicographic objectives as good as in the model. */
  private final List<Expr> held;

  /** False after an optimum that no model attains: Entente may then have held less than this. */
  private boolean holdsTheSame = true;

  private final List<String> kinds = new ArrayList<>();
  private boolean undecided;
  private String fault;

  /** Reads the responses to the {@link #requests}. */
  OptimumCheck(Query query, Run run, Function<List<Expr>, Answer> oracle) {
    this.query = query;
    this.oracle = oracle;
    held = new ArrayList<>(query.formulas());
    if (query.objectives().isEmpty()) {
      return;
    }
    String heading = run.nextResponse();
    if (heading.equals("(objectives")) {
      query.objectives().forEach(unused -> optima.add(lastItem(run.nextResponse(), 1)));
      run.nextResponse();
    } else {
      fault = heading;
    }
    query.objectives().forEach(unused -> values.add(run.nextResponse()));
  }

  /** The commands that follow a check. */
  static String requests(Query query) {
    StringBuilder text =
        new StringBuilder(query.objectives().isEmpty() ? "" : "\n(get-objectives)");
    query
        .objectives()
        .forEach(objective -> text.append("\n(get-value (" + objective.term() + "))"));
    return text.toString();
  }

  /** After sat or unknown: what is wrong with the optima, if anything. */
  Optional<String> fault(Answer answer) {
    for (int i = 0; i < optima.size() && fault == null; i++) {
      Objective objective = query.objectives().get(i);
      String optimum = optima.get(i);
      if (optimum.startsWith("(interval")) {
        require(answer == Answer.UNKNOWN, "sat, but an optimum is " + optimum);
        judgeInterval(objective, optimum);
        continue;
      }
      Rational inModel = number(lastItem(values.get(i), 2));
      judge(objective, optimum, query.areIndependent() && i > 0 ? null : inModel);
      if (!query.areIndependent()) {
        held.add(asGoodAs(objective, inModel));
        holdsTheSame &= !optimum.contains("oo") && !optimum.contains("epsilon");
      }
    }
    return Optional.ofNullable(fault);
  }

  /** The value in the model is null if the model is that of another objective. */
  private void judge(Objective objective, String optimum, Rational inModel) {
    Rational sign = objective.isMaximised() ? Rational.ONE : Rational.MINUS_ONE;
    if (optimum.contains("oo")) {
      kinds.add("unbounded");
      require(optimum.equals("oo") == objective.isMaximised(), "the wrong infinity");
      expectModel(asGoodAs(objective, FAR.multiply(sign)));
    } else if (optimum.contains("epsilon")) {
      kinds.add("approached");
      require(optimum.contains("(* (- 1.0)") == objective.isMaximised(), "the wrong side");
      Rational limit = number(optimum.replace("(* (- 1.0) epsilon)", ""));
      expect(Answer.UNSAT, asGoodAs(objective, limit));
      expectModel(asGoodAs(objective, limit.subtract(NEAR.multiply(sign))));
    } else {
      kinds.add("attained");
      require(inModel == null || inModel.equals(number(optimum)), "the model lacks " + optimum);
      expect(Answer.SAT, asGoodAs(objective, number(optimum)));
      expect(Answer.UNSAT, betterThan(objective, number(optimum)));
    }
  }

  private void judgeInterval(Objective objective, String interval) {
    String upper = lastItem(interval, 1);
    String lower = lastItem(interval.substring(0, interval.length() - upper.length() - 2), 0);
    String unbeaten = objective.isMaximised() ? upper : lower;
    String reached = objective.isMaximised() ? lower : upper;
    if (!unbeaten.contains("oo")) {
      kinds.add("interval");
      expect(Answer.UNSAT, betterThan(objective, number(unbeaten)));
    }
    if (!reached.contains("oo")) {
      Rational margin = objective.term().type().equals(Type.REAL) ? NEAR : Rational.ZERO;
      expectModel(
          asGoodAs(
              objective, number(reached).add(objective.isMaximised() ? margin.negate() : margin)));
    }
  }

  private void expectModel(Expr bound) {
    if (holdsTheSame) {
      expect(Answer.SAT, bound);
    }
  }

  private void expect(Answer expected, Expr bound) {
    List<Expr> formulas = new ArrayList<>(held);
    formulas.add(bound);
    Answer answer = oracle.apply(formulas);
    if (answer == Answer.UNKNOWN
        || (answer == Answer.UNSAT
            && expected == Answer.SAT
            && Oracle.missesFiniteModels(formulas))) {
      undecided = true;
    } else {
      require(answer == expected, optima + ", but the oracle says " + answer + " to " + bound);
    }
  }

  private void require(boolean condition, String otherwise) {
    fault = condition || fault != null ? fault : otherwise;
  }

  private static Expr asGoodAs(Objective objective, Rational value) {
    return atMost(objective.term(), value, objective.isMaximised());
  }

  private static Expr betterThan(Objective objective, Rational value) {
    return Expr.not(atMost(objective.term(), value, !objective.isMaximised()));
  }

  private static Expr atMost(Expr term, Rational value, boolean reversed) {
    Type type = term.type();
    Expr bound =
        type.isWord()
            ? Expr.of("(_ bv" + value + " " + type.width() + ")", type)
            : new Expr(
                Expr.Kind.NUMBER, value.numerator() + "/" + value.denominator(), type, List.of());
    String head = type.isWord() ? "bvule" : "<=";
    return reversed ? Expr.of(head, Type.BOOL, bound, term) : Expr.of(head, Type.BOOL, term, bound);
  }

  /** The last token or list of a text, before so many closing parentheses. */
  private static String lastItem(String text, int closing) {
    int end = text.length() - closing;
    int start = end;
    for (int depth = 0; start > 0 && (depth > 0 || text.charAt(start - 1) != ' '); start--) {
      depth += text.charAt(start - 1) == ')' ? 1 : text.charAt(start - 1) == '(' ? -1 : 0;
    }
    return text.substring(start, end);
  }

  /** The value of a bit-vector or of a signed quotient; 0 if the text has no digits. */
  private static Rational number(String text) {
    if (text.startsWith("#")) {
      return Rational.of(new BigInteger(text.substring(2), text.startsWith("#x") ? 16 : 2));
    }
    Rational magnitude =
        Pattern.compile("[0-9.]+")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .map(Rational::parse)
            .reduce(Rational::divide)
            .orElse(Rational.ZERO);
    return text.contains("-") ? magnitude.negate() : magnitude;
  }

  boolean isUndecided() {
    return undecided;
  }

  /** For each optimum that was judged: attained, approached, unbounded or interval. */
  List<String> kinds() {
    return kinds;
  }
}
