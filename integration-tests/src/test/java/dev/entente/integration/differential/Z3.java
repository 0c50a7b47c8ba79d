package dev.entente.integration.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.entente.api.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Asks a process of Z3, which is started anew if it dies or overruns its time limit. */
final class Z3 implements Oracle {
  private static final int PATIENCE_MILLIS = 150;

  private static final int PATIENCE_MILLIS_IN_A_DISPUTE = 3000;

  /** Z3 does not always heed its limit. */
  private static final int HANG_SECONDS = 5;

  /** A process gets slower as it gathers the remains of popped scopes. */
  private static final int QUESTIONS_PER_PROCESS = 1000;

  private static final String END = "end-of-answer";

  private final List<String> command;
  private Process process;
  private int questions;

  Z3(String program) {
    this(program, "model=false", PATIENCE_MILLIS);
  }

  private Z3(String program, String modelSetting, int patienceMillis) {
    command = List.of(program, "-in", modelSetting, "-t:" + patienceMillis);
    start();
  }

  /** A more patient Z3, whose sat counts only if it finds its own model valid. */
  Z3 checkingItsModels() {
    return new Z3(command.get(0), "model_validate=true", PATIENCE_MILLIS_IN_A_DISPUTE);
  }

  private void start() {
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException absent) {
      throw new UncheckedIOException(absent);
    }
    questions = 0;
  }

  @Override
  public Answer decide(List<Expr> formulas) {
    if (++questions > QUESTIONS_PER_PROCESS) {
      close();
      start();
    }
    StringBuilder script = new StringBuilder("(push 1)\n");
    Problem.declarations(formulas).forEach(script::append);
    formulas.forEach(formula -> script.append("(assert " + withoutDivisible(formula) + ")\n"));
    script.append("(check-sat)(pop 1)(echo \"" + END + "\")\n");

    Process asked = process;
    CompletableFuture<Boolean> answered = new CompletableFuture<>();
    var unused =
        answered
            .completeOnTimeout(false, HANG_SECONDS, TimeUnit.SECONDS)
            .thenApply(inTime -> inTime ? asked : asked.destroyForcibly());
    try {
      return switch (ask(script.toString())) {
        case "sat" -> Answer.SAT;
        case "unsat" -> Answer.UNSAT;
        default -> Answer.UNKNOWN;
      };
    } catch (IOException died) {
      questions = QUESTIONS_PER_PROCESS;
      return Answer.UNKNOWN;
    } finally {
      answered.complete(true);
    }
  }

  /** Z3 does not know that predicate of the standard. */
  private static Expr withoutDivisible(Expr term) {
    List<Expr> arguments = new ArrayList<>(term.arguments());
    arguments.replaceAll(Z3::withoutDivisible);
    Expr changed = term.withArguments(arguments);
    if (!term.head().startsWith("(_ divisible ")) {
      return changed;
    }
    Expr divisor = Expr.number(Long.parseLong(term.head().replaceAll("\\D", "")), Type.INT);
    Expr remainder = Expr.of("mod", Type.INT, changed.argument(0), divisor);
    return Expr.of("=", Type.BOOL, remainder, Expr.number(0, Type.INT));
  }

  /** All that Z3 says, so that an answer after an error is no answer. */
  private String ask(String script) throws IOException {
    Writer input = process.outputWriter(UTF_8);
    input.write(script);
    input.flush();
    StringBuilder said = new StringBuilder();
    for (String line; (line = process.inputReader(UTF_8).readLine()) != null; said.append(line)) {
      if (line.contains(END)) {
        return said.toString();
      }
    }
    throw new IOException("Z3 has ended");
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
