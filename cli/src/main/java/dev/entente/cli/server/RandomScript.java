package dev.entente.cli.server;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** A random script of one logic, in one of the shapes that tools commonly write. */
final class RandomScript {
  static final List<String> LOGICS =
      List.of(
          "QF_UF",
          "QF_IDL",
          "QF_RDL",
          "QF_LRA",
          "QF_LIA",
          "QF_LIRA",
          "QF_AX",
          "QF_UFIDL",
          "QF_UFLIA",
          "QF_UFLRA",
          "QF_ALIA",
          "QF_AUFLIA",
          "QF_AUFLIRA");

  private final String logic;
  private final Random random;
  private final StringBuilder script = new StringBuilder();
  private final String sort;
  private final boolean hasFunctions;
  private final boolean hasArrays;
  private final boolean isLinear;
  private final int constants;

  RandomScript(String logic, Random random) {
    this.logic = logic;
    this.random = random;
    hasFunctions = logic.contains("UF");
    hasArrays = logic.startsWith("QF_A");
    isLinear = logic.matches(".*L(I|R|IR)A");
    sort = logic.matches(".*(RA|RDL)") ? "Real" : logic.matches(".*(IA|IDL)") ? "Int" : "U";
    constants = 10 + random.nextInt(50);
  }

  String text() {
    declare();
    switch (random.nextInt(5)) {
      case 0 -> clauses();
      case 1 -> circuit();
      case 2 -> transitions();
      case 3 -> session();
      default -> puzzle();
    }
    return script.append("(check-sat)\n(exit)\n").toString();
  }

  private void declare() {
    command("set-info", ":source", "|Generated,\nfor warming up.|");
    command("set-logic", logic);
    command("declare-sort", "U", "0");
    command("declare-fun", "f", list(sort), sort);
    command("declare-fun", "g", list(sort, sort), sort);
    command("declare-fun", "holds", list(sort), "Bool");
    for (int i = 0; i < constants; i++) {
      boolean isInteger = logic.endsWith("LIRA") && i % 3 == 0;
      command("declare-fun", "x" + i, "()", isInteger ? "Int" : sort);
      command("declare-const", "|p " + i + "|", "Bool");
      if (hasArrays) {
        command("declare-fun", "a" + i, "()", list("Array", sort, sort));
      }
    }
  }

  private void clauses() {
    for (int i = constants * (4 + random.nextInt(10)); i > 0; i--) {
      command("assert", several("or", 2 + random.nextInt(2), this::literal));
    }
  }

  /** One large assertion, whose gates are named by nested lets. */
  private void circuit() {
    int gates = 20 * constants;
    script.append("(assert ");
    for (int gate = 0; gate < gates; gate++) {
      int earlier = gate;
      Supplier<String> input = () -> earlier < 20 || chance(3) ? literal() : gate(earlier);
      script.append("(let (").append(list("?v" + gate, connective(input))).append(")\n");
    }
    script.append(several("and", 2 * constants, () -> several("or", 3, () -> gate(gates))));
    script.append(")".repeat(gates + 1)).append('\n');
  }

  private String gate(int gates) {
    return signed("?v" + random.nextInt(gates));
  }

  /** An unrolled program: each constant follows from the one before. */
  private void transitions() {
    for (int i = 1; i < constants; i++) {
      String next = list("=", "x" + i, successor("x" + (i - 1)));
      String other = list("=", "x" + i, successor("x" + random.nextInt(i)));
      command("define-fun", "step" + i, "()", "Bool", list("ite", literal(), next, other));
      command("assert", chance(4) ? next : "step" + i);
      command("assert", list("=", "|p " + i + "|", connective(this::atom)));
    }
    command("assert", several("or", constants, () -> several("and", 4, this::literal)));
  }

  private String successor(String constant) {
    return sort.equals("U") ? term(2) : list("+", constant, number(4));
  }

  private void session() {
    command("set-option", ":print-success", String.valueOf(chance(2)));
    command("set-option", ":produce-unsat-cores", String.valueOf(chance(3)));
    for (int check = 0; check < 20; check++) {
      command("assert", several("or", 3, this::literal));
      command("push", "1");
      for (int i = 0; i < 10; i++) {
        command("assert", list("!", connective(this::literal), ":named", "n" + i));
      }
      script.append(chance(3) ? list("check-sat-assuming", list(flag())) : "(check-sat)");
      script.append(chance(5) ? "(get-model)" : list("get-value", list(term(1), flag())));
      command("pop", "1");
    }
  }

  /** A finite domain, a system of inequalities, or a schedule, as the logic allows. */
  private void puzzle() {
    if (sort.equals("U")) {
      command("assert", "(distinct x0 x1 x2 x3 x4)");
      for (int i = 0; i < constants; i++) {
        String term = term(2);
        command("assert", several("or", 5, () -> list("=", term, "x" + random.nextInt(5))));
      }
      clauses();
      return;
    }
    for (int i = 0; i < constants; i++) {
      command("assert", list("<=", "0", "x" + i, chance(2) && isLinear ? "1" : "60"));
      if (isLinear) {
        command("assert", list(chance(8) ? "=" : "<=", sum(3 + random.nextInt(8)), number(40)));
      }
      for (int j = Math.max(0, i - 8); j < i && !isLinear; j++) {
        command("assert", list("or", before("x" + i, "x" + j), before("x" + j, "x" + i)));
      }
    }
  }

  private String before(String first, String second) {
    return list(">=", list("-", second, first), String.valueOf(1 + random.nextInt(12)));
  }

  private String connective(Supplier<String> input) {
    return switch (random.nextInt(8)) {
      case 0 -> several("=>", 2, input);
      case 1 -> several(chance(2) ? "=" : "xor", 2, input);
      case 2 -> several("ite", 3, input);
      case 3, 4 -> several("and", 2 + random.nextInt(2), input);
      default -> several("or", 2 + random.nextInt(3), input);
    };
  }

  private String literal() {
    return signed(chance(4) ? flag() : atom());
  }

  private String signed(String formula) {
    return chance(2) ? formula : list("not", formula);
  }

  private String flag() {
    return "|p " + random.nextInt(constants) + "|";
  }

  private String atom() {
    if (hasArrays && chance(8)) {
      return list("=", array(3), array(2));
    } else if (hasFunctions && chance(8)) {
      return list("holds", term(1));
    } else if (sort.equals("U") || chance(4)) {
      return list(chance(6) ? "distinct" : "=", term(2), term(1));
    }
    String relation = List.of("<=", "<", ">=", ">", "<=", "=").get(random.nextInt(6));
    String left = isLinear && chance(2) ? sum(2 + random.nextInt(2)) : list("-", term(1), term(0));
    return list(relation, left, number(20));
  }

  private String sum(int length) {
    return several("+", length, () -> chance(2) ? term(1) : list("*", number(9), term(0)));
  }

  private String term(int depth) {
    if (depth > 0 && hasFunctions && chance(3)) {
      return chance(2) ? list("f", term(depth - 1)) : list("g", term(depth - 1), term(0));
    } else if (depth > 0 && hasArrays && chance(3)) {
      return list("select", array(depth), term(0));
    } else if (depth > 0 && chance(12)) {
      return list("ite", flag(), term(depth - 1), isLinear && chance(2) ? number(5) : term(0));
    } else if (depth > 0 && isLinear && sort.equals("Int") && chance(60)) {
      return list(chance(2) ? "div" : "mod", term(0), "4");
    }
    return "x" + random.nextInt(constants);
  }

  private String array(int depth) {
    return depth == 0 || chance(3)
        ? "a" + random.nextInt(4)
        : list("store", array(depth - 1), term(0), term(0));
  }

  private String number(int bound) {
    String number = String.valueOf(random.nextInt(bound));
    if (isLinear && chance(200)) {
      number = "4294967296";
    } else if (isLinear && sort.equals("Real") && chance(6)) {
      number = chance(2) ? number + ".25" : list("/", number, "3");
    }
    return chance(3) ? list("-", number) : number;
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private void command(String... parts) {
    script.append(list(parts)).append('\n');
  }

  private static String several(String operator, int count, Supplier<String> argument) {
    StringJoiner term = new StringJoiner(" ", "(" + operator + " ", ")");
    for (int i = 0; i < count; i++) {
      term.add(argument.get());
    }
    return term.toString();
  }

  private static String list(String... parts) {
    return "(" + String.join(" ", parts) + ")";
  }
}
