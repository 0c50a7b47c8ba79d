package dev.entente.lab.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;

/**
 * The folder for an experiment's table, report and plots, on the local file system.
 *
 * @param path the folder, which need not exist yet
 */
public record LocalFolder(Path path) implements ResultsFolder {
  @Override
  public String locate(String name) {
    return path.resolve(name).toString();
  }

  @Override
  public Optional<byte[]> read(String name) throws IOException {
    Path file = path.resolve(name);
    return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
  }

  @Override
  public void write(String name, byte[] content) throws IOException {
    Path draft = path.resolve(name + ".new").toAbsolutePath();
    Files.createDirectories(Objects.requireNonNull(draft.getParent()));
    Files.write(draft, content);
    Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void append(String name, byte[] content) throws IOException {
    Files.write(path.resolve(name), content, StandardOpenOption.APPEND);
  }
}
