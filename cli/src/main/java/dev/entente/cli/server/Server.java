package dev.entente.cli.server;

import dev.entente.api.internal.TermAllocation;
import dev.entente.solver.limits.HeapWatch;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * The resident server. It keeps a stock of {@link Slot}s, each with a thread that waits for a
 * client. Launchers find it by the link {@code launcher} in its folder.
 *
 * <p>A server <em>retires</em> when it has been idle for long, or its JAR or JDK has changed: it
 * takes no more clients, lets another server start, and ends with its last run.
 */
final class Server {
  /** There are between one and three times this many free slots. */
  private static final int SLOTS_PER_BATCH = 16;

  private static final long CHORE_MILLIS = 250;
  private static final long FAREWELL_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Installation installation;
  private final StatusFile status;
  private final Program program;
  private final long processId = ProcessHandle.current().pid();
  private final String javaOptions =
      Objects.requireNonNullElse(System.getenv("ENTENTE_JAVA_OPTS"), "");
  private final Path folder;
  private final List<String> codeAtStart;
  private final HeapGuard heapGuard = new HeapGuard();
  private final Set<ServedRun> runs = ConcurrentHashMap.newKeySet();
  private final AtomicInteger freeSlots = new AtomicInteger();
  private final Semaphore slotsRunLow = new Semaphore(0);

  /** Set when a large run has ended, and left the entries of its terms in the shared table. */
  private final AtomicBoolean sweepIsDue = new AtomicBoolean();

  private long slotsMade;
  private long served;
  private long moved;
  private boolean warm;
  private boolean full;
  private volatile boolean retired;
  private volatile long lastUse = System.nanoTime();

  Server(Installation installation, StatusFile status, Program program) throws IOException {
    this.installation = installation;
    this.status = status;
    this.program = program;
    folder = installation.folder().resolve(installation.prefix() + "-" + processId);
    codeAtStart = codeVersions();
  }

  /** Serves until the server has retired and its last run has ended. */
  void serve(Duration idleTime, int warmUpRounds) throws IOException, InterruptedException {
    deleteFoldersOfDeadServers();
    Files.createDirectory(folder);
    Runtime.getRuntime().addShutdownHook(new Thread(this::shutDown));
    HeapWatch.start(this::guardHeap);
    restock();
    Files.createSymbolicLink(folder.resolve("launcher"), installation.launcher());
    report();
    startThread("entente-warm-up", () -> warmUp(warmUpRounds));
    while (!retired || !runs.isEmpty()) {
      if (slotsRunLow.tryAcquire(CHORE_MILLIS, TimeUnit.MILLISECONDS)) {
        slotsRunLow.drainPermits();
      }
      runs.forEach(ServedRun::enforceProcessorLimit);
      guardHeap();
      if (sweepIsDue.getAndSet(false)) {
        System.gc();
        TermAllocation.sweep();
        System.gc();
      }
      if (isOutdated() || (runs.isEmpty() && System.nanoTime() - lastUse > idleTime.toNanos())) {
        retire();
      }
      restock();
    }
  }

  /** A retired server may still be at work, and its folder has no link to the launcher. */
  private void deleteFoldersOfDeadServers() throws IOException {
    String prefix = installation.prefix() + "-";
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(installation.folder(), prefix + "[0-9]*")) {
      for (Path other : all) {
        long id = Long.parseLong(other.getFileName().toString().substring(prefix.length()));
        if (id == processId
            || Files.isSymbolicLink(other.resolve("launcher"))
            || ProcessHandle.of(id).isEmpty()) {
          Slot.delete(other);
        }
      }
    }
  }

  private void warmUp(int rounds) {
    WarmUp.run(program, rounds, () -> lastUse = System.nanoTime());
    synchronized (this) {
      warm = true;
      report();
    }
  }

  private void restock() throws InterruptedException {
    if (retired || freeSlots.get() >= SLOTS_PER_BATCH) {
      return;
    }
    try {
      for (Slot slot : Slot.make(folder, slotsMade, 2 * SLOTS_PER_BATCH)) {
        slotsMade++;
        freeSlots.incrementAndGet();
        startThread("entente-slot", () -> attend(slot));
      }
    } catch (IOException failure) {
      System.err.println("entente: cannot make named pipes: " + failure.getMessage());
      retire();
    }
  }

  /** Waits for the slot's client, and serves it. */
  private void attend(Slot slot) {
    try (InputStream client = new BufferedInputStream(new FileInputStream(slot.file("request")))) {
      if (freeSlots.decrementAndGet() < SLOTS_PER_BATCH) {
        slotsRunLow.release();
      }
      Request request = Request.read(client, installation.java(), javaOptions);
      if (request != null && !retired && !isOutdated()) {
        serve(new ServedRun(slot, request, program), client);
      } else {
        slot.send("cold\n".getBytes(StandardCharsets.US_ASCII));
      }
    } catch (IOException | InterruptedException unserved) {
      // The client has gone, or runs cold when it finds the end of its messages.
    } finally {
      slot.discard();
    }
  }

  private void serve(ServedRun run, InputStream replies) throws InterruptedException {
    synchronized (this) {
      runs.add(run);
      served++;
      report();
    }
    try {
      run.serve(replies);
    } finally {
      lastUse = System.nanoTime();
      synchronized (this) {
        runs.remove(run);
        if (run.hasMoved() || (full && runs.isEmpty())) {
          sweepIsDue.set(true);
        }
        moved += run.hasMoved() ? 1 : 0;
        report();
      }
    }
  }

  /** Launchers test for the file {@code full}, so that they wait for no long collection. */
  private void guardHeap() {
    boolean isFull = heapGuard.relieve(runs);
    synchronized (this) {
      try {
        if (isFull && !full) {
          Files.createFile(folder.resolve("full"));
        } else if (full && !isFull) {
          Files.delete(folder.resolve("full"));
        }
      } catch (IOException failure) {
        retire();
      }
      full = isFull;
    }
  }

  private boolean isOutdated() {
    try {
      return !codeVersions().equals(codeAtStart) || !Files.exists(folder.resolve("launcher"));
    } catch (IOException deleted) {
      return true;
    }
  }

  /** The identity, size and time of the JAR and of the JDK's classes. */
  private static List<String> codeVersions() throws IOException {
    List<String> versions = new ArrayList<>();
    for (Path code :
        List.of(
            Path.of(System.getProperty("java.class.path")),
            Path.of(System.getProperty("java.home"), "lib", "modules"))) {
      BasicFileAttributes file = Files.readAttributes(code, BasicFileAttributes.class);
      versions.add(file.fileKey() + " " + file.size() + " " + file.lastModifiedTime().toMillis());
    }
    return versions;
  }

  private synchronized void report() {
    status.write(
        String.join(
            "\n",
            "state: " + (warm ? StatusFile.READY : "warming up"),
            "process: " + processId,
            "running: " + runs.size(),
            "served: " + served,
            "moved: " + moved,
            ""));
  }

  private synchronized void retire() {
    if (!retired) {
      retired = true;
      try {
        Files.deleteIfExists(folder.resolve("launcher"));
        status.unlock();
      } catch (IOException failure) {
        System.err.println("entente: cannot retire in good order: " + failure);
      }
    }
  }

  /** On a signal there may still be runs. They go on cold. */
  private void shutDown() {
    retire();
    long start = System.nanoTime();
    while (!runs.isEmpty() && System.nanoTime() - start < FAREWELL_NANOS) {
      runs.forEach(ServedRun::move);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    try {
      Slot.delete(folder);
    } catch (IOException failure) {
      // The next server deletes what is left.
    }
  }

  private static void startThread(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }
}
