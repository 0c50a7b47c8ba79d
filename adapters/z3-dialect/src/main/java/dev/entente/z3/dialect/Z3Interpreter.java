package dev.entente.z3.dialect;

import dev.entente.api.EntenteException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.Notation;
import dev.entente.api.script.SExpression;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Model;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.smtlib.Printer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Z3's commands and infos for one script, and the table of its notations. */
final class Z3Interpreter implements ScriptInterpreter {
  private final Parameters parameters = new Parameters();
  private final MultiIndexSorts arraySorts = new MultiIndexSorts();

  /** The work that was done before the last {@code reset}, from which {@code :rlimit} counts. */
  private long earlierWork;

  @Override
  public void start(Script script) {
    earlierWork = work(script);
    // Clients open with definitions over strings or sets, whether or not they go on to use them.
    script.setOption("defer-refusals", "true");
  }

  @Override
  public Map<String, Notation> notations() {
    Map<String, Notation> notations = new HashMap<>();
    Operator.addTo(notations);
    Coercion.addTo(notations);
    PseudoBoolean.addTo(notations);
    MultiIndexAccess.addTo(notations);
    return notations;
  }

  @Override
  public Optional<Sort> sortWithOtherArity(SortSymbol constructor, List<Sort> sorts) {
    return arraySorts.read(constructor, sorts);
  }

  @Override
  public Optional<String> writeSort(Sort sort) {
    return arraySorts.occurIn(sort) ? Optional.of(arraySorts.write(sort)) : Optional.empty();
  }

  @Override
  public Optional<String> writeValue(Term value) {
    return arraySorts.occurIn(value.sort())
        ? Optional.of(new ArrayWriter(arraySorts).write(value))
        : Optional.empty();
  }

  @Override
  public Optional<String> writeModel(Model model, List<FunctionSymbol> symbols) {
    return parameters.get("model.v2").equals(Optional.of("true"))
        ? Optional.of(ModelTables.write(model, symbols))
        : Optional.empty();
  }

  @Override
  public Optional<ScriptCommand> read(String command, CommandArguments arguments) {
    return switch (command) {
      case "eval" -> Optional.of(eval(arguments));
      case "check-sat-using" -> Optional.of(TacticCheck.read(arguments));
      case "echo" -> parameters.isCompliant() ? Optional.empty() : Optional.of(echo(arguments));
      default -> Optional.empty();
    };
  }

  /** Models are total, so the attributes, such as {@code :completion}, change nothing. */
  private ScriptCommand eval(CommandArguments arguments) {
    Term term = arguments.nextTerm();
    Attributes.read(arguments);
    return script -> {
      Term value = script.model().evaluate(term);
      return writeValue(value).or(() -> Optional.of(Printer.value(value)));
    };
  }

  /** Z3 prints the string without its quotes. */
  private static ScriptCommand echo(CommandArguments arguments) {
    SExpression text = arguments.nextExpression();
    if (text.kind() != SExpression.Kind.STRING) {
      throw new EntenteException("echo needs a string");
    }
    return script -> Optional.of(text.text());
  }

  @Override
  public boolean setOption(String key, String value, Script script) {
    return parameters.set(key, value, script);
  }

  @Override
  public Optional<String> getOption(String key, Script script) {
    return parameters.get(key);
  }

  @Override
  public Optional<String> getInfo(String key, Script script) {
    return switch (key) {
      case "version" -> Optional.of(Printer.string(Z3Dialect.reportedVersion()));
      case "rlimit" -> Optional.of(String.valueOf(work(script) - earlierWork));
      case "reason-unknown" -> Optional.of(Printer.string(reasonUnknown(script)));
      default -> Optional.empty();
    };
  }

  private static long work(Script script) {
    return script.statistics().getOrDefault("work", 0L);
  }

  /** Z3 gives the empty reason where the last check did not answer unknown. */
  private static String reasonUnknown(Script script) {
    String reason;
    try {
      reason = script.getInfo("reason-unknown").orElse("");
    } catch (EntenteException noUnknownAnswer) {
      return "";
    }
    return switch (reason) {
      case "work-limit" -> "max. resource limit exceeded";
      case "interrupted" -> "canceled";
      default -> reason;
    };
  }
}
