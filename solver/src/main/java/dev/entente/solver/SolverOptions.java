package dev.entente.solver;

import dev.entente.api.internal.LemmaClausifier;
import dev.entente.api.internal.ProofOption;
import dev.entente.api.option.Option;
import dev.entente.solver.portfolio.AutoEngine;

/** The options that every solver has. Its theories, combination and engine declare more. */
public final class SolverOptions {
  /** The time limit of each check, in milliseconds; 0 for none. */
  public static final Option<Long> TIMEOUT_MS =
      Option.integer(
          "timeout-ms",
          0,
          0,
          Long.MAX_VALUE,
          "The time limit of each check, in milliseconds; 0 for none.");

  /** The limit on the counted work of each check; 0 for none. */
  public static final Option<Long> WORK_LIMIT =
      Option.integer(
          "work-limit",
          0,
          0,
          Long.MAX_VALUE,
          "The limit on each check's counted work (the statistic work); 0 for none. Unlike a time limit, it ends every run at the same point.");

  /** How many threads race at each check. */
  public static final Option<Long> THREADS =
      Option.integer(
          "threads",
          1,
          1,
          256,
          "How many differently set solvers race at each check. With more than one, the model or core that comes out can differ from run to run.");

  /**
   * Whether each model is checked against the assertions before the answer is sat. Unless this is
   * set either way, that is done whenever a component from outside the bundle runs.
   */
  public static final Option<Boolean> CHECK_MODEL =
      Option.flag(
          "check-model",
          false,
          "Evaluate the original assertions in each model before answering sat. Unless set either way, it is on whenever a plugin runs.");

  /** Whether the theories are watched for breaches of their contract. */
  public static final Option<Boolean> CHECK_CONTRACTS =
      Option.flag(
          "check-contracts",
          false,
          "Watch each theory, and fail the check when one breaks its contract. Slow: for testing a theory on small problems.");

  /** The theories that may be used, separated by commas; empty for all that are installed. */
  public static final Option<String> THEORIES =
      Option.text(
          "theories",
          "",
          "The theories that may be used, separated by commas; empty for all that are installed.");

  /** The theories to run as a chain, the weakest first and separated by commas; empty for none. */
  public static final Option<String> CHAIN =
      Option.text(
          "chain",
          "",
          "Theories to run as a chain, separated by commas, of which each includes the one before; empty for none. The chain takes every problem that its last theory covers.");

  /** Whether difference logic goes before the simplex, in a chain, where the atoms suit that. */
  public static final Option<Boolean> AUTO_CHAIN =
      Option.flag(
          "auto-chain",
          true,
          "If no chain is given, chain difference logic before the simplex for a problem of arithmetic alone whose atoms are mostly differences.");

  /** The combination of theories; empty for the default. */
  public static final Option<String> COMBINATION =
      Option.text("combination", "", "How to combine theories; empty for the default.");

  /** The name of an engine, or {@code auto} to let the installed engines take turns. */
  public static final Option<String> ENGINE =
      Option.text(
          "engine",
          AutoEngine.NAME,
          "The search engine: dpll, gdpll, or auto to let the installed engines take turns.");

  /** Whether terms are simplified, and atoms given a canonical form. */
  public static final Option<Boolean> SIMPLIFY = LemmaClausifier.SIMPLIFY;

  /** Whether the preprocessors run. */
  public static final Option<Boolean> PREPROCESS =
      Option.flag(
          "preprocess",
          true,
          "Run the preprocessors, which eliminate constants and add implied formulas.");

  /** The most arguments of a {@code distinct} that is expanded into pairs. */
  public static final Option<Long> EXPANDED_DISTINCT =
      Option.integer(
          "expanded-distinct",
          64,
          2,
          5_000,
          "The most arguments of a distinct that is expanded into a disequality for each pair. Congruence closure enforces a larger one as a whole.");

  /** Whether theories that can run as one solver do so, as those that extend the e-graph can. */
  public static final Option<Boolean> MERGE_THEORIES =
      Option.flag(
          "merge-theories",
          true,
          "Let theories share one solver where they can, as euf and arrays share one e-graph, rather than combine them.");

  /** Whether a connective is defined only in the directions in which it is used. */
  public static final Option<Boolean> ONE_SIDED_GATES =
      Option.flag(
          "one-sided-gates",
          false,
          "Define a connective only in the directions in which it is used, rather than in both.");

  /** Whether the search is logged, so that a proof can follow the answer unsat. */
  public static final Option<Boolean> PRODUCE_PROOFS = ProofOption.PRODUCE_PROOFS;

  /** Whether the search is logged, so that interpolants can follow the answer unsat. */
  public static final Option<Boolean> PRODUCE_INTERPOLANTS =
      Option.flag(
          "produce-interpolants",
          false,
          "Log the search and keep the assertions apart, so that unsat can be followed by interpolants.");

  /** The most literals in the log of a search, and the most steps in a proof. */
  public static final Option<Long> PROOF_LIMIT =
      Option.integer(
          "proof-limit",
          100_000_000,
          1,
          1_000_000_000,
          "The most literals that a search logs for a proof, and the most steps in a proof. Beyond that the answer stands, but asking for its proof is an error.");

  private SolverOptions() {}
}
