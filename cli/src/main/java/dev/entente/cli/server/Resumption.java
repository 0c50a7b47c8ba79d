package dev.entente.cli.server;

import dev.entente.cli.console.Console;
import dev.entente.cli.console.ExitStatus;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.List;

/**
 * A cold run that takes over from the server. It runs the script from its start, and drops the
 * output that the client has written already. Runs are deterministic, so that output is the same;
 * if it is not, as may happen near a time limit, the run fails rather than go on from other
 * answers.
 */
public final class Resumption {
  private final String written;
  private final OutputMark repeated = new OutputMark();

  private Resumption(String written) {
    this.written = written;
  }

  /**
   * Runs the program, and gives the exit status.
   *
   * @param written the mark of the output that the client has written
   */
  public static int run(Program program, List<String> arguments, Console console, String written) {
    Resumption resumption = new Resumption(written);
    String journal = System.getProperty("entente.journal");
    InputStream in = console.in();
    try {
      if (journal != null) {
        in = new SequenceInputStream(new FileInputStream(journal), in);
      }
      OutputStream out = resumption.new Remainder(console.out());
      OutputStream err = resumption.new Remainder(console.err());
      int status = program.run(arguments, console.with(in, out, err));
      if (resumption.hasCaughtUp()) {
        return status;
      }
      console.printError("the server gave this run up, and a new run gave other responses");
    } catch (IOException failure) {
      console.printError("the server gave this run up, and its input is lost: " + failure);
    } finally {
      if (journal != null) { // The launcher's cat is now a child of this process.
        ProcessHandle.current().children().forEach(ProcessHandle::destroy);
      }
    }
    return ExitStatus.ERROR;
  }

  private boolean hasCaughtUp() {
    return repeated.text().equals(written);
  }

  private final class Remainder extends OutputStream {
    private final OutputStream out;

    Remainder(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      long missing = OutputMark.lengthOf(written) - repeated.length();
      int dropped = (int) Math.min(length, missing);
      repeated.advance(bytes, offset, dropped);
      if (dropped == missing) {
        if (!hasCaughtUp()) {
          throw new IOException("the responses differ");
        }
        out.write(bytes, offset + dropped, length - dropped);
      }
    }
  }
}
