package dev.entente.lab.text;

import dev.entente.api.EntenteException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Reads and writes whole files, and turns an I/O failure into a message that names the file and the
 * cause.
 */
public final class UserFiles {
  private UserFiles() {}

  /** The content of a file, or an {@link EntenteException} that says why not. */
  public static byte[] load(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw cannot("read", file, failure);
    }
  }

  /** The error for a file that cannot be read or written. */
  public static EntenteException cannot(String verb, Path file, IOException failure) {
    return cannot(verb, file.toString(), failure);
  }

  /** The error for a file that cannot be read or written, on any file system. */
  public static EntenteException cannot(String verb, String file, IOException failure) {
    String cause =
        failure instanceof NoSuchFileException
            ? "no such file"
            : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
    return new EntenteException("cannot " + verb + " " + file + ": " + cause, failure);
  }

  /** Writes a file, and the folders above it. */
  public static void save(Path file, String text) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw cannot("write", file, failure);
    }
  }
}
