package dev.entente.cli.server;

import dev.entente.cli.console.StandardOutput;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The messages to a client, among them its run's output, which the launcher writes to its own
 * standard streams.
 *
 * <p>A shell reads a byte at a time, so only a short text travels inside a message; a longer text
 * goes into a file for {@code cat}. One text at most is unacknowledged, and later writes gather
 * meanwhile, as in Nagle's algorithm. So an interactive client waits for nothing, a flood of
 * responses travels in large pieces, and the pipe of messages never fills.
 */
final class ClientOutput {
  /** A shell reads about this many bytes in the time that it takes to start {@code cat}. */
  private static final int LONGEST_INLINE = 1024;

  /** Beyond this many waiting bytes the run waits too, as it would for a full pipe. */
  private static final int MOST_WAITING = 1 << 20;

  private static final String OUT = "out";

  private final Slot slot;
  private final OutputMark mark = new OutputMark();
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private String waitingStream = OUT;
  private boolean unacknowledged;
  private boolean readerHasGone;
  private boolean ended;
  private volatile boolean saidError;
  private volatile boolean saidUnknown;

  ClientOutput(Slot slot) {
    this.slot = slot;
  }

  OutputStream standardOutput() {
    return new Stream(OUT);
  }

  OutputStream standardError() {
    return new Stream("err");
  }

  /** Whether a check has answered unknown, which it might not do again. */
  boolean saidUnknown() {
    return saidUnknown;
  }

  synchronized void tell(String message) throws IOException {
    slot.send((message + "\n").getBytes(StandardCharsets.US_ASCII));
  }

  /** The client has written the last text. */
  synchronized void acknowledge() throws IOException {
    unacknowledged = false;
    sendWaiting();
    notifyAll();
  }

  /** The client could not write the last text, because the reader of its output has gone. */
  synchronized void acknowledgeClosedPipe() throws IOException {
    readerHasGone = true;
    if (waitingStream.equals(OUT)) {
      waiting.reset();
    }
    acknowledge();
  }

  /** Refuses all further output. Tells whether the run was still open. */
  synchronized boolean end() {
    boolean wasOpen = !ended;
    ended = true;
    notifyAll();
    return wasOpen;
  }

  /** Sends the exit status, once all output is written. */
  synchronized void exit(int status) throws IOException {
    while (unacknowledged && !ended) {
      awaitClient();
    }
    if (end()) {
      // After its reader had gone the run was cut short, which is no error of its script.
      tell("exit " + (readerHasGone ? (saidError ? 1 : 0) : status));
    }
  }

  private synchronized void write(String stream, byte[] bytes, int offset, int length)
      throws IOException {
    while (!ended
        && waiting.size() > 0
        && (!stream.equals(waitingStream) || waiting.size() > MOST_WAITING)) {
      awaitClient();
    }
    if (ended || (readerHasGone && stream.equals(OUT))) {
      throw new StandardOutput.ClosedPipe();
    }
    if (startsWith(bytes, offset, length, "(error ")) {
      saidError = true;
    } else if (startsWith(bytes, offset, length, "unknown")) {
      saidUnknown = true;
    }
    waitingStream = stream;
    waiting.write(bytes, offset, length);
    sendWaiting();
  }

  private static boolean startsWith(byte[] bytes, int offset, int length, String word) {
    byte[] start = word.getBytes(StandardCharsets.US_ASCII);
    return length >= start.length
        && Arrays.equals(bytes, offset, offset + start.length, start, 0, start.length);
  }

  /** An interrupt is meant for the run's check. The fields say what became of the client. */
  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private void awaitClient() {
    try {
      wait();
    } catch (InterruptedException stopped) {
      // The caller's loop looks at those fields again.
    }
  }

  private void sendWaiting() throws IOException {
    if (unacknowledged || ended || waiting.size() == 0) {
      return;
    }
    byte[] text = waiting.toByteArray();
    waiting.reset();
    mark.advance(text, 0, text.length);
    unacknowledged = true;
    if (text.length <= LONGEST_INLINE) {
      tell(waitingStream + " " + mark.text() + " " + escaped(text));
      return;
    }
    try (OutputStream file = new FileOutputStream(slot.file("text"))) {
      file.write(text);
    } catch (IOException diskFull) {
      tell("abandon");
      return;
    }
    tell(waitingStream + " " + mark.text());
  }

  /** Any bytes as printable ASCII for {@code printf %b}, with no space at either end. */
  private static String escaped(byte[] text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length; i++) {
      int code = Byte.toUnsignedInt(text[i]);
      if (code == '\n') {
        line.append("\\n");
      } else if ((code > ' ' && code <= '~' && code != '\\')
          || (code == ' ' && i > 0 && i < text.length - 1)) {
        line.append((char) code);
      } else {
        line.append("\\0").append(code >> 6).append((code >> 3) & 7).append(code & 7);
      }
    }
    return line.toString();
  }

  private final class Stream extends OutputStream {
    private final String name;

    Stream(String name) {
      this.name = name;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      ClientOutput.this.write(name, bytes, offset, length);
    }
  }
}
