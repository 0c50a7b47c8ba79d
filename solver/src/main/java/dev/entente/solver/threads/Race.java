package dev.entente.solver.threads;

import dev.entente.api.Answer;
import dev.entente.api.term.Term;
import dev.entente.solver.pipeline.Worker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one check on several threads at once, as a parallel portfolio. Each thread has a {@link
 * Worker}, a complete solver with options of its own; the first to answer wins and stops the
 * others. Meanwhile they {@link SharingSearch share} short learned clauses.
 *
 * <p>The first worker, the <em>lead</em>, runs on the caller's thread. The others, its
 * <em>rivals</em>, get threads only once the lead has done some work, so that a quick check costs
 * no more than it would without them. The rivals are stopped when the lead ends, even without an
 * answer: the lead's limits are those of the check, and the rivals have the same theories.
 */
final class Race implements Runnable {
  /** About a millisecond of search. */
  private static final long HEAD_START = 50_000;

  private final Worker lead;
  private final List<Worker> rivals;
  private final List<Term> assumptions;
  private final ClausePool pool = new ClausePool();
  private final List<Thread> threads = new ArrayList<>();
  private @Nullable Worker winner;
  private Answer answer = Answer.UNKNOWN;
  private @Nullable Throwable failure;

  Race(Worker lead, List<Worker> rivals, List<Term> assumptions) {
    this.lead = lead;
    this.rivals = rivals;
    this.assumptions = assumptions;
  }

  /** Runs the check, which has begun for the lead. A fault on any thread is thrown here. */
  Answer decide() {
    lead.environment.setAlarm(HEAD_START, this);
    try {
      finish(lead, lead.check(assumptions, new SharingSearch(pool, lead.environment)));
    } finally {
      for (Worker rival : rivals) {
        rival.environment.interrupt();
      }
      awaitThreads();
    }
    synchronized (this) {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return answer;
    }
  }

  /** The worker that has the result: the lead, unless a rival answered first. */
  synchronized Worker winner() {
    return winner != null ? winner : lead;
  }

  /** Starts the rivals. */
  @Override
  public void run() {
    for (Worker rival : rivals) {
      rival.environment.beginCheck();
      Thread thread = new Thread(new Entry(rival), "entente-" + (threads.size() + 1));
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  private synchronized void finish(Worker worker, Answer result) {
    if (winner == null && result != Answer.UNKNOWN) {
      winner = worker;
      answer = result;
      lead.environment.interrupt();
    }
  }

  private synchronized void fail(Throwable fault) {
    failure = fault;
    lead.environment.interrupt();
  }

  /** The rivals stop within milliseconds, so an interrupt is only kept for the caller. */
  private void awaitThreads() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException again) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Entry implements Runnable {
    private final Worker rival;

    Entry(Worker rival) {
      this.rival = rival;
    }

    @Override
    public void run() {
      try {
        finish(rival, rival.check(assumptions, new SharingSearch(pool, rival.environment)));
      } catch (RuntimeException | Error fault) {
        fail(fault);
      }
    }
  }
}
