package dev.entente.cli.server;

import dev.entente.api.internal.ThreadWatch;
import dev.entente.cli.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One client's run. The script runs on a thread of its own, while the slot's thread listens to the
 * client. The client alone holds the pipe of replies open, so that pipe ends when the client does,
 * whatever has killed it.
 */
final class ServedRun {
  private static final com.sun.management.ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);

  private final Slot slot;
  private final Request request;
  private final ClientOutput output;
  private final @Nullable ClientInput input;
  private final Thread thread;
  private volatile boolean stopped;
  private volatile boolean moved;

  ServedRun(Slot slot, Request request, Program program) throws IOException {
    this.slot = slot;
    this.request = request;
    output = new ClientOutput(slot);
    input = request.readsInput() ? new ClientInput(slot.file("input")) : null;
    thread = new Thread(() -> solve(program), "entente-run");
    thread.setDaemon(true);
    if (input != null) {
      output.tell("input");
    }
  }

  /** Runs the script, and returns when both the client and the script's thread have ended. */
  void serve(InputStream replies) throws InterruptedException {
    thread.start();
    try {
      while (true) {
        obey(Reply.read(replies));
      }
    } catch (IOException clientHasGone) {
      output.end();
    } finally {
      stop();
      if (input != null && !moved) {
        input.endRelay();
      }
    }
    thread.join();
  }

  private void obey(Reply reply) throws IOException {
    if (reply == Reply.Output.WRITTEN) {
      output.acknowledge();
    } else if (reply == Reply.Output.CLOSED) {
      output.acknowledgeClosedPipe();
      stop();
    } else if (reply == Reply.Output.FAILED) {
      move(); // A cold run meets the same failure, and knows its cause.
    } else if (reply instanceof Reply.Relay relay && input != null) {
      input.relayedBy(relay.processId());
    }
  }

  private void solve(Program program) {
    // A check obeys an interrupt. This ends reading and asserting too.
    ThreadWatch.replace(
        () -> {
          if (stopped) {
            throw new CancellationException();
          }
        });
    InputStream in = input != null ? input : InputStream.nullInputStream();
    Console console =
        new Console(in, output.standardOutput(), output.standardError(), request.caller());
    try {
      output.exit(program.run(request.arguments(), console));
    } catch (IOException | RuntimeException | Error failure) {
      move();
    }
  }

  /** Has the client go on in a JVM of its own; see {@link Resumption}. */
  void move() {
    if (output.end()) {
      String message = "cold";
      try {
        if (input != null) {
          input.saveJournal(slot.file("journal"));
        }
        moved = true;
      } catch (IOException noJournal) {
        message = "lost";
      }
      stopAndTell(message);
    }
  }

  /** Ends the client as the system would have, had the run's time been the client's own. */
  void enforceProcessorLimit() {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(THREADS.getThreadCpuTime(threadId()));
    if (seconds >= request.processorSeconds() && output.end()) {
      stopAndTell("overtime");
    }
  }

  private void stopAndTell(String message) {
    stop();
    try {
      output.tell(message);
    } catch (IOException discarded) {
      // The client has gone already.
    }
  }

  private void stop() {
    stopped = true;
    try {
      if (input != null) {
        input.close();
      }
    } catch (IOException failure) {
      // The interrupt closes the pipe too.
    }
    thread.interrupt();
  }

  /** Whether the run has been stopped, but may still hold its memory. */
  boolean isUnwinding() {
    return stopped && thread.isAlive();
  }

  boolean isActive() {
    return !stopped && thread.isAlive();
  }

  boolean hasMoved() {
    return moved;
  }

  /** Whether a cold run can be expected to give the same responses again. */
  boolean isRepeatable() {
    return !output.saidUnknown() && (input == null || input.hasJournal());
  }

  long allocatedBytes() {
    return THREADS.getThreadAllocatedBytes(threadId());
  }

  @SuppressWarnings("deprecation") // Its successor is not in JDK 17.
  private long threadId() {
    return thread.getId();
  }
}
