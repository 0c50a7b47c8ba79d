package dev.entente.cli.flags;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The flags that all subcommands share, each declared once. Both parsers read this table: the quick
 * {@link CommonArguments#ofPlainArguments}, and picocli's.
 */
public enum Flag {
  TIMEOUT("--timeout", "SECONDS", "Answer unknown when a check has taken this long."),
  SEED("--seed", "N", "The seed of all random choices."),
  THREADS("--threads", "N", "Let so many differently set solvers race at each check."),
  JOBS("--jobs", "N", "Of several scripts, or the lab's runs, do so many at a time."),
  THEORIES("--theories", "NAME,...", "Use only these theories."),
  CHAIN("--chain", "NAME,...", "Run these theories as a chain, the weakest first: eq,dl,lra."),
  COMBINATION("--combination", "NAME", "How to combine theories."),
  DEDUCTION(
      "--deduction",
      "POWER",
      "Which interface equalities the theories deduce: complete, partial or none, or a list such as euf=complete,lia=none."),
  ENGINE("--engine", "NAME", "The search engine: dpll, gdpll or auto."),
  SET("--set", "KEY=VALUE", "Set any option that 'entente options' lists. May be repeated."),
  CHECK_MODEL("--check-model", "", "Evaluate the assertions in each model before answering sat."),
  CHECK_CONTRACTS("--check-contracts", "", "Watch each theory for breaches of its contract. Slow."),
  PLUGIN("--plugin", "JAR", "Load more theories, combinations or engines. May be repeated."),
  STATS("--stats", "", "At the end, write the counters to standard error as JSON."),
  VERBOSE("-v --verbose", "", "Log progress to standard error; twice for every deduction."),
  IGNORE_UNKNOWN_OPTIONS(
      "--ignore-unknown-options", "", "Let set-option succeed with an unknown option."),
  ALLOW_OUTPUT_FILES(
      "--allow-output-files", "", "Let the script name files as its output channels."),
  DIALECT("--dialect", "z3", "Read Z3's additions to SMT-LIB too, and respond as Z3 does."),

  // Flags of cvc5 and Z3, which the help leaves out. Z3Arguments translates more of Z3's to these.
  TOTAL_TIME_MS("--tlimit", "MS", ""),
  TIMEOUT_MS("--tlimit-per", "MS", ""),
  PRINT_SUCCESS("--print-success", "", ""),
  DUMP_MODELS("--dump-models -model", "", ""),
  STATISTICS_LIST("-st", "", ""),
  Z3_PARAMETER("--z3-parameter", "KEY=VALUE", ""),

  /**
   * Flags that clients of Z3 and cvc5 pass. They ask for what Entente always does, or tune what it
   * lacks, so they are ignored.
   */
  CUSTOMARY(
      "-in -smt2 -q --quiet -i --incremental --interactive -m --produce-models -nw"
          + " --no-interactive --no-strict-parsing --no-condense-function-values --arrays-exp"
          + " --model-witness-value --mbqi --full-saturate-quant --fmf-fun",
      "",
      ""),
  CUSTOMARY_WITH_VALUE("--ext-rew-prep --bitblast", "VALUE", ""),
  LANGUAGE("--lang -L", "LANGUAGE", "");

  private final String names;
  private final String valueLabel;
  private final String description;

  Flag(String names, String valueLabel, String description) {
    this.names = names;
    this.valueLabel = valueLabel;
    this.description = description;
  }

  public static @Nullable Flag named(String name) {
    for (Flag flag : values()) {
      if (Arrays.asList(flag.names()).contains(name)) {
        return flag;
      }
    }
    return null;
  }

  public String[] names() {
    return names.split(" ", -1);
  }

  public boolean takesValue() {
    return !valueLabel.isEmpty();
  }

  public String valueLabel() {
    return valueLabel;
  }

  /** Empty for a flag that the help leaves out. */
  public String description() {
    return description;
  }
}
