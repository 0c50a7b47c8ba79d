package dev.entente.cli.commands;

import com.google.common.io.FileBackedOutputStream;
import dev.entente.api.EntenteException;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.lab.text.ProgressBar;
import dev.entente.lab.text.Text;
import dev.entente.solver.SolverFactory;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * {@code entente FILE...}: runs many scripts in one JVM, each with a solver of its own. The output
 * is the same for any number of jobs: for each script in order, a comment with its path and then
 * its responses.
 */
final class BatchCommand {
  /** Responses that wait for their turn go to a temporary file beyond this size. */
  private static final int BYTES_IN_MEMORY = 1 << 20;

  private record Result(int status, FileBackedOutputStream out, ByteArrayOutputStream err) {}

  private final CommonArguments common;
  private final Console console;
  private final SolverFactory factory;

  BatchCommand(CommonArguments common, Console console) {
    this.common = common;
    this.console = console;
    factory = common.newFactory();
  }

  /** Gives the worst exit status of any script. */
  int run() {
    List<String> scripts = scripts();
    factory.newSolver(common.options()); // Refuses bad options once, and not for each script.
    ExecutorService jobs = Executors.newFixedThreadPool(common.jobs());
    Queue<CompletableFuture<Result>> results = new ArrayDeque<>();
    for (String script : scripts) {
      results.add(CompletableFuture.supplyAsync(() -> solve(script), jobs));
    }
    ProgressBar progress = console.progressBar();
    int status = ExitStatus.OK;
    try {
      for (int done = 0; done < scripts.size(); done++) {
        progress.show(done, scripts.size(), scripts.get(done));
        Result result = results.remove().join();
        progress.clear();
        status = Math.max(status, result.status());
        print(scripts.get(done), result);
      }
    } catch (IOException closed) {
      return status; // Main reports any failure but a closed pipe.
    } finally {
      jobs.shutdownNow();
    }
    return status;
  }

  /** The named files, and the scripts below the named folders. A wrong path runs nothing. */
  private List<String> scripts() {
    List<String> scripts = new ArrayList<>();
    for (String path : common.files()) {
      File file = new File(path);
      if (path.equals(CommonArguments.STANDARD_INPUT)) {
        throw new EntenteException("standard input cannot be one of several scripts");
      } else if (!file.exists()) {
        throw new EntenteException("cannot read " + path + ": no such file");
      } else if (file.isDirectory()) {
        ScriptFolders.scriptsIn(Path.of(path)).forEach(found -> scripts.add(found.toString()));
      } else {
        scripts.add(path);
      }
    }
    return scripts;
  }

  private Result solve(String script) {
    FileBackedOutputStream out = new FileBackedOutputStream(BYTES_IN_MEMORY);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console own = console.with(InputStream.nullInputStream(), out, err);
    try {
      return new Result(SolveCommand.runFile(script, factory, common, own), out, err);
    } catch (EntenteException unreadable) {
      own.printError(unreadable.getMessage());
    } catch (OutOfMemoryError exhausted) {
      own.printError("out of memory in " + script);
    }
    return new Result(ExitStatus.ERROR, out, err);
  }

  private void print(String script, Result result) throws IOException {
    try {
      console.out().write(("; " + Text.visible(script) + "\n").getBytes(StandardCharsets.UTF_8));
      result.out().asByteSource().copyTo(console.out());
      result.err().writeTo(console.err());
    } finally {
      result.out().reset();
    }
  }
}
