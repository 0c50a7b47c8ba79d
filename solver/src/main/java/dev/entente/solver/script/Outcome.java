package dev.entente.solver.script;

import dev.entente.api.Answer;
import dev.entente.api.EntenteException;
import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import dev.entente.proof.Proof;
import dev.entente.smtlib.Command;
import dev.entente.smtlib.Printer;
import dev.entente.smtlib.reading.CommandReader;
import dev.entente.smtlib.writing.ModelWriter;
import dev.entente.solver.SolverOptions;
import dev.entente.solver.UnknownReason;
import dev.entente.solver.interpolation.Parts;
import dev.entente.solver.pipeline.Worker;
import dev.entente.solver.threads.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The result of one {@code check-sat} in a script. It keeps the answer, and gives the responses to
 * the commands that may follow, such as {@code get-model}, {@code get-value} and {@code
 * get-unsat-core}. The SMT-LIB standard calls these states <em>sat mode</em> and <em>unsat
 * mode</em>.
 */
final class Outcome {
  /** A check that there was no memory for. */
  static final Outcome MEMOUT = new Outcome(UnknownReason.MEMOUT);

  /** A check that the script's time ran out before or during. */
  static final Outcome TIMEOUT = new Outcome(UnknownReason.TIMEOUT);

  private final @Nullable Workers workers;
  private final List<Command.Written> assumptions;
  private final boolean namesAreTracked;
  private final boolean producesProofs;

  /** For a proof, each assumption as it is written. */
  private final Map<Term, Term> writtenAssumptions = new HashMap<>();

  /** The solver's answer, which is about the assertions that it was able to take. */
  private final Answer found;

  private final Answer answer;
  private final UnknownReason reason;
  private boolean minimised;

  /** The best model that a check without an answer has found. */
  private @Nullable Model bestModel;

  private Outcome(UnknownReason reason) {
    this.reason = reason;
    workers = null;
    assumptions = List.of();
    namesAreTracked = false;
    producesProofs = false;
    found = Answer.UNKNOWN;
    answer = found;
  }

  /** Runs the check that the reader has just read. */
  Outcome(ScriptSolver solver, List<Command.Written> assumptions, CommandReader reader) {
    this.workers = solver.workers();
    this.assumptions = assumptions;
    this.namesAreTracked = solver.tracksNames();
    this.producesProofs = solver.options().get(SolverOptions.PRODUCE_PROOFS);
    if (producesProofs) {
      for (Command.Written assumption : assumptions) {
        writtenAssumptions.put(assumption.term(), reader.asWritten(assumption.term()));
      }
    }
    this.found = workers.check(termsOf(assumptions));
    this.answer = found == Answer.SAT && !solver.isComplete() ? Answer.UNKNOWN : found;
    this.reason = found == Answer.UNKNOWN ? workers.reasonUnknown() : UnknownReason.INCOMPLETE;
  }

  /** This unknown outcome, with the best model that the check has found. */
  Outcome withModel(Model best) {
    Outcome unknown = new Outcome(reason);
    unknown.bestModel = best;
    return unknown;
  }

  Answer answer() {
    return answer;
  }

  String reasonUnknown() {
    require(answer == Answer.UNKNOWN, "reason for unknown");
    return String.valueOf(reason);
  }

  /** After {@code unknown} the standard asks for a model too, which need not satisfy anything. */
  Model model() {
    require(found != Answer.UNSAT, "model");
    return found == Answer.SAT
        ? winner().model()
        : Objects.requireNonNullElse(bestModel, Model.EMPTY);
  }

  String values(List<Command.Written> terms, ModelWriter writer) {
    List<Term> values = model().evaluate(termsOf(terms));
    StringJoiner pairs = new StringJoiner(" ", "(", ")");
    for (int i = 0; i < values.size(); i++) {
      pairs.add("(" + terms.get(i).text() + " " + writer.value(values.get(i)) + ")");
    }
    return pairs.toString();
  }

  String assignment(Map<String, Term> named, ModelWriter writer) {
    List<Command.Written> formulas = new ArrayList<>();
    for (Map.Entry<String, Term> label : named.entrySet()) {
      if (label.getValue().sort().isBool()) {
        formulas.add(new Command.Written(label.getValue(), Printer.symbol(label.getKey())));
      }
    }
    return values(formulas, writer);
  }

  /** The names in the core, and then the assumptions in it: Z3's clients look for those here. */
  String core(boolean minimal, boolean withAssumptions) {
    prepareCore(minimal);
    if (!namesAreTracked) {
      throw new EntenteException("set " + Switch.PRODUCE_UNSAT_CORES + " to true before the check");
    }
    StringJoiner core = new StringJoiner(" ", "(", ")");
    for (String name : winner().result().coreNames()) {
      core.add(Printer.symbol(name));
    }
    return (withAssumptions ? addFailedAssumptions(core) : core).toString();
  }

  Proof proof() {
    require(answer == Answer.UNSAT, "proof");
    if (!producesProofs) {
      throw new EntenteException(
          "set :produce-proofs to true before the definitions and assertions");
    }
    return winner().proof(writtenAssumptions);
  }

  String failedAssumptions(boolean minimal) {
    prepareCore(minimal);
    return addFailedAssumptions(new StringJoiner(" ", "(", ")")).toString();
  }

  private StringJoiner addFailedAssumptions(StringJoiner list) {
    Set<Term> failed = new HashSet<>(winner().result().coreAssumptions());
    for (Command.Written assumption : assumptions) {
      if (failed.remove(assumption.term())) {
        list.add(assumption.text().isEmpty() ? Printer.term(assumption.term()) : assumption.text());
      }
    }
    return list;
  }

  String interpolants(Command.GetInterpolants query) {
    require(answer == Answer.UNSAT, "interpolant");
    StringJoiner list = new StringJoiner("\n ", "(", ")");
    try {
      Parts parts = new Parts(query.parts(), query.subtreeStarts());
      for (Term interpolant : Objects.requireNonNull(workers).interpolants(parts)) {
        list.add(Printer.term(interpolant));
      }
    } catch (IllegalArgumentException | IllegalStateException refusal) {
      throw new EntenteException(String.valueOf(refusal.getMessage()), refusal);
    }
    return list.toString();
  }

  private void prepareCore(boolean minimal) {
    require(answer == Answer.UNSAT, "unsat core");
    if (minimal && !minimised) {
      minimised = true;
      winner().minimiseCore();
    }
  }

  private Worker winner() {
    return Objects.requireNonNull(workers).winner();
  }

  private void require(boolean available, String what) {
    if (!available) {
      throw new EntenteException("there is no " + what + ": the last check answered " + answer);
    }
  }

  static List<Term> termsOf(List<Command.Written> written) {
    List<Term> terms = new ArrayList<>(written.size());
    for (Command.Written one : written) {
      terms.add(one.term());
    }
    return terms;
  }
}
