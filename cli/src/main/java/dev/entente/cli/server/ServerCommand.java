package dev.entente.cli.server;

import dev.entente.api.EntenteException;
import dev.entente.cli.commands.Subcommand;
import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import dev.entente.cli.flags.CommonArguments;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** {@code entente server}: manages the resident {@link Server}. */
@CommandLine.Command(
    name = "server",
    description = "Manage a resident JVM, which answers in milliseconds.",
    footer = "%nThe exit status of 'status' is 1 if no server is running.")
public final class ServerCommand implements Subcommand {
  private static final long POLL_MILLIS = 20;

  /** After this many polls, a server that has not obeyed {@code stop} is killed. */
  private static final int POLLS_BEFORE_KILLING = 250;

  @CommandLine.Parameters(
      paramLabel = "ACTION",
      description = "start, status or stop; or run, which serves in the foreground.")
  private String action = "";

  @CommandLine.Option(
      names = "--idle",
      paramLabel = "SECONDS",
      description = "End after so long without a client; by default ${DEFAULT-VALUE}.")
  private int idleSeconds = 3600;

  @CommandLine.Option(
      names = "--warm-up",
      paramLabel = "ROUNDS",
      description =
          "First solve so many rounds of generated problems; by default ${DEFAULT-VALUE}.")
  private int warmUpRounds = 40;

  private final Program program;

  public ServerCommand(Program program) {
    this.program = program;
  }

  @Override
  public int run(CommonArguments common, Console console) {
    Subcommand.requirePositive("--idle", idleSeconds);
    if (warmUpRounds < 0) {
      throw new EntenteException("--warm-up needs zero or more rounds, not " + warmUpRounds);
    }
    try {
      Installation installation = Installation.ofThisProcess();
      return switch (action) {
        case "start" -> start(installation, console);
        case "status" -> status(installation, console);
        case "stop" -> stop(installation, console);
        case "run" -> serve(installation);
        default ->
            throw new EntenteException(
                "server needs start, status, stop or run, not '" + action + "'");
      };
    } catch (IOException | InterruptedException failure) {
      console.printError("server " + action + " failed: " + failure);
      return ExitStatus.ERROR;
    }
  }

  /** Returns when the server has warmed up, even if another process has started it. */
  private int start(Installation installation, Console console)
      throws IOException, InterruptedException {
    Process spawned = null;
    while (!isReady(installation)) {
      if (!installation.hasServer()) {
        if (spawned == null) {
          spawned =
              installation.spawnServer(
                  List.of("--idle=" + idleSeconds, "--warm-up=" + warmUpRounds));
        } else if (!spawned.isAlive()) {
          console.printError(
              "the server has ended: " + Files.readString(installation.log()).strip());
          return ExitStatus.ERROR;
        }
      }
      Thread.sleep(POLL_MILLIS);
    }
    return status(installation, console);
  }

  private static boolean isReady(Installation installation) throws IOException {
    return installation.hasServer()
        && StatusFile.READY.equals(StatusFile.read(installation.statusFile()).getProperty("state"));
  }

  private static int status(Installation installation, Console console) throws IOException {
    boolean running = installation.hasServer();
    String report =
        running ? Files.readString(installation.statusFile()).strip() : "state: stopped";
    console.outWriter().println(report.isEmpty() ? "state: starting" : report);
    return running ? ExitStatus.OK : ExitStatus.ERROR;
  }

  /** The process id is read only while the lock shows that its server lives. */
  private static int stop(Installation installation, Console console)
      throws IOException, InterruptedException {
    Optional<ProcessHandle> server = Optional.empty();
    while (server.isEmpty() && installation.hasServer()) {
      String id = StatusFile.read(installation.statusFile()).getProperty("process");
      if (id == null) {
        Thread.sleep(POLL_MILLIS);
        continue;
      }
      server = ProcessHandle.of(Long.parseLong(id)).filter(ServerCommand::isServer);
      if (server.isEmpty() && installation.hasServer()) {
        throw new IOException("the server's process " + id + " cannot be seen from here");
      }
    }
    if (server.isPresent()) {
      server.get().destroy();
      for (int poll = 0; poll < POLLS_BEFORE_KILLING && isServer(server.get()); poll++) {
        Thread.sleep(POLL_MILLIS);
      }
      server.get().destroyForcibly();
    }
    console.outWriter().println("state: stopped");
    return ExitStatus.OK;
  }

  /** False too for a process that has ended, but that no parent has waited for. */
  private static boolean isServer(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("-Dentente.launcher=");
  }

  private int serve(Installation installation) throws IOException, InterruptedException {
    installation.secureFolder();
    StatusFile status = StatusFile.lock(installation.statusFile());
    if (status == null) {
      throw new EntenteException("a server is running already");
    }
    new Server(installation, status, program).serve(Duration.ofSeconds(idleSeconds), warmUpRounds);
    return ExitStatus.OK;
  }
}
