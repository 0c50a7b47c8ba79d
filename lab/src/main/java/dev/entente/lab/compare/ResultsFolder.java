package dev.entente.lab.compare;

import java.io.IOException;
import java.util.Optional;

/**
 * The folder that holds an experiment's table, report and plots, on any file system. One thread at
 * a time calls it. A file's name is relative to the folder, and may have a {@code /} in it.
 */
public interface ResultsFolder {
  /** What messages call a file of the folder. */
  String locate(String name);

  /** The content of a file, if there is such a file. */
  Optional<byte[]> read(String name) throws IOException;

  /**
   * Makes or replaces a file, and the folders above it. If the process dies meanwhile, the old
   * content or the new must be there, whole.
   */
  void write(String name, byte[] content) throws IOException;

  /**
   * Adds to the end of a file that exists. A file system that cannot append may hold the bytes
   * back, until the next {@link #write} of that file makes them needless; every experiment ends
   * with such a write. What is held back when the process dies is run again.
   */
  void append(String name, byte[] content) throws IOException;
}
