package dev.entente.cli.lab;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.replay.Rejection;
import dev.entente.lab.replay.Replay;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.UserFiles;
import dev.entente.lab.trace.Traces;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code entente lab replay}: checks each step of a stored trace. See {@link Replay}. */
@CommandLine.Command(
    name = "replay",
    description = "Check each step of a trace. The status is 1 if one is rejected.")
final class ReplayCommand implements Subcommand {
  @CommandLine.Parameters(paramLabel = "TRACE", description = "The trace; - for standard input.")
  private Path trace = Path.of("");

  @CommandLine.Option(
      names = "--lemmas",
      paramLabel = "OUT",
      description = "Write each theory lemma as an SMT-LIB query, whose answer must be unsat.")
  private @Nullable Path lemmas;

  @CommandLine.Option(
      names = "--script",
      paramLabel = "FILE",
      description = "Also check that the trace starts from this script's assertions.")
  private @Nullable Path script;

  @CommandLine.Option(
      names = "--check",
      paramLabel = "N",
      description = "Which check-sat of that script to take; by default the first.")
  private int check = 1;

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--check", check);
    Replay statement = null;
    if (script != null) {
      ScriptProblems text = ScriptProblems.open(script, LabCommand.lab(common));
      statement = Traces.statement(text.check(check));
    }
    Appendable queries = lemmas == null ? Writer.nullWriter() : new StringBuilder();
    try (InputStream in = isPiped() ? console.in() : Files.newInputStream(trace)) {
      refuseToOverwriteInput();
      Replay replay = Replay.of(in, queries);
      if (statement != null) {
        replay.requireAssertionsOf(statement);
      }
      if (lemmas != null) {
        UserFiles.save(lemmas, queries.toString());
      }
      report(replay, console.outWriter());
      return ExitStatus.OK;
    } catch (Rejection rejection) {
      console.printError(trace + ", " + rejection.getMessage());
      return ExitStatus.ERROR;
    } catch (IOException failure) {
      throw UserFiles.cannot("read", trace, failure);
    }
  }

  private boolean isPiped() {
    return trace.toString().equals(CommonArguments.STANDARD_INPUT);
  }

  private void refuseToOverwriteInput() throws IOException {
    if (lemmas != null
        && Files.exists(lemmas)
        && ((!isPiped() && Files.isSameFile(lemmas, trace))
            || (script != null && Files.isSameFile(lemmas, script)))) {
      throw new EntenteException("--lemmas would overwrite " + lemmas + ", which is an input");
    }
  }

  private void report(Replay replay, PrintWriter out) {
    Map<String, Long> counts = replay.counts();
    long steps = counts.values().stream().mapToLong(Long::longValue).sum();
    out.println("accepted: " + steps + " steps, ending in " + replay.answer());
    out.println(
        counts.entrySet().stream()
            .map(count -> count.getKey() + " " + count.getValue())
            .collect(Collectors.joining(", ")));
    if (replay.queries() > 0) {
      out.println(
          "left to another solver: "
              + Text.counted(replay.queries(), "theory lemma", "theory lemmas")
              + (lemmas == null ? ", which --lemmas writes" : Text.visible(", in " + lemmas)));
    }
    long trusted = counts.getOrDefault("preprocess", 0L);
    if (trusted > 0) {
      out.println(
          "taken on trust: "
              + Text.counted(trusted, "formula", "formulas")
              + " that preprocessing made");
    }
    if (replay.answer().equals("sat")) {
      out.println("not checked: that the last branch has a model in the theories");
    }
  }
}
