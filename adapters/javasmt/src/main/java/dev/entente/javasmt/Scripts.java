package dev.entente.javasmt;

import static com.google.common.base.Preconditions.checkArgument;

import dev.entente.api.term.Signature;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.smtlib.Parser;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.ReadException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sosy_lab.common.Appender;
import org.sosy_lab.common.Appenders;
import org.sosy_lab.java_smt.api.BooleanFormula;

/** Writes formulas as SMT-LIB scripts, and reads them into a context. */
final class Scripts {
  /**
   * A comment or a string, which may hold bars; else a symbol with or without bars, and the opening
   * parenthesis before it, if there is one.
   */
  private static final Pattern TOKEN =
      Pattern.compile(";[^\\r\\n]*|\"[^\"]*\"|(\\(\\s*+)?(?:\\|([^|]*)\\||([^\\s()|\";]+))");

  private final Creator creator;
  private final List<Signature> signatures;

  Scripts(Creator creator, List<Signature> signatures) {
    this.creator = creator;
    this.signatures = signatures;
  }

  /** The declarations and one {@code assert}, each on a line. The last line is not ended. */
  static Appender dump(Term formula) {
    return Appenders.fromToStringMethod(Printer.script(List.of(formula)).stripTrailing());
  }

  /**
   * The conjunction of a script's assertions. The script need not declare what the context has.
   * Each script gets a parser of its own, so that one which is refused leaves no name behind.
   */
  BooleanFormula parse(String script) {
    Parser parser = parserFor(script);
    List<Term> assertions;
    try {
      assertions = parser.formulas(script);
    } catch (ReadException unreadable) {
      throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
    }
    checkArgument(!assertions.isEmpty(), "the script asserts nothing");
    return creator.encapsulateBoolean(
        creator.adopt(assertions.size() == 1 ? assertions.get(0) : Terms.and(assertions)));
  }

  /** A parser that knows those names of the context that a script mentions. */
  private Parser parserFor(String script) {
    Set<String> operators = new LinkedHashSet<>();
    Set<String> operands = new LinkedHashSet<>();
    for (Matcher token = TOKEN.matcher(script); token.find(); ) {
      String name = token.group(2) != null ? token.group(2) : token.group(3);
      if (name != null) {
        (token.group(1) != null ? operators : operands).add(name);
      }
    }
    Parser parser = new Parser(signatures);
    creator.vocabulary().declareTo(parser, operators, operands);
    return parser;
  }
}
