package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.lab.experiment.Source;
import dev.entente.lab.generate.Family;
import dev.entente.lab.generate.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags with which {@code generate} and {@code sweep} say what problems to make. */
final class GeneratorArguments {
  static final String FOOTER =
      "%nNUMBERS is one number, a list such as 3,5,9, or a range: 1..8, 4..20+4 in steps of four, or 1..64x2 by doubling. Every combination of the values is made.";

  @CommandLine.Option(
      names = "--family",
      paramLabel = "NAME,...",
      description =
          "random, the default; mixture; lists; or, with known counts, convex, non-convex, repeated and redundant.")
  private @Nullable String families;

  @CommandLine.Option(
      names = "--size",
      paramLabel = "NUMBERS",
      description = "How often a family with known counts repeats its step; by default 4.")
  private @Nullable String size;

  @CommandLine.Option(
      names = "--answer",
      paramLabel = "ANSWER,...",
      description =
          "sat or unsat. By default any for random problems, and unsat for the families with known counts.")
  private @Nullable String answers;

  @CommandLine.Option(
      names = {"--interface", "--variables"},
      paramLabel = "NUMBERS",
      description =
          "The number of variables, which outside a mixture are interface variables; by default 8.")
  private @Nullable String variables;

  @CommandLine.Option(
      names = "--non-convex",
      paramLabel = "NUMBERS",
      description =
          "How many ranges of two or three integers there are to split on. By default 0: the variables are real, and both theories convex.")
  private @Nullable String ranges;

  @CommandLine.Option(
      names = "--clauses",
      paramLabel = "NUMBERS",
      description = "The number of random clauses. By default 0: a conjunction of literals.")
  private @Nullable String clauses;

  @CommandLine.Option(
      names = "--mixture",
      paramLabel = "NUMBERS",
      description =
          "Make clauses of equalities and difference constraints, with this percentage of general linear constraints among them. Needs --clauses.")
  private @Nullable String percent;

  @CommandLine.Option(
      names = "--integers",
      description = "Make the variables of a mixture integers rather than reals.")
  private boolean integers;

  /** The problems, listed lazily: for each combination of values, some seeds in a row. */
  Iterable<Source.Generated> sources(long firstSeed, int seeds) {
    String usual = percent == null ? "random" : "mixture";
    List<Family> chosen =
        words(families == null ? usual : families).stream().map(Family::named).toList();
    if (integers && !chosen.contains(Family.MIXTURE)) {
      throw new EntenteException("--integers goes only with --mixture");
    }
    Map<String, List<String>> given = new LinkedHashMap<>();
    addNumbers(given, "size", size);
    addNumbers(given, "interface", variables);
    addNumbers(given, "non-convex", ranges);
    addNumbers(given, "clauses", clauses);
    addNumbers(given, "mixture", percent);
    given.remove("non-convex", List.of("0")); // This is true of every family of reals.
    if (answers != null) {
      given.put("answer", words(answers));
    }
    if (integers) {
      given.put("integers", List.of("true"));
    }
    return Source.generated(Sweep.generators(chosen, given), firstSeed, seeds);
  }

  private static void addNumbers(
      Map<String, List<String>> given, String parameter, @Nullable String text) {
    if (text != null) {
      given.put(parameter, Sweep.numbers(parameter, text));
    }
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).distinct().toList();
  }
}
