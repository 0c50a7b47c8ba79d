package dev.entente.spark.cluster;

import com.google.common.base.CharMatcher;
import dev.entente.api.EntenteException;
import dev.entente.lab.text.UserFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The files on any file system that Spark reads. A <em>location</em> is a path or a URL as the user
 * typed it. A relative location starts at the driver's working folder, on the executors too.
 */
public final class ClusterFiles implements Serializable {
  private static final long serialVersionUID = 1;

  private final SerializableConfiguration settings;
  private final Path workingFolder;

  /** The file systems of a Hadoop configuration. */
  public ClusterFiles(Configuration settings) {
    this.settings = new SerializableConfiguration(settings);
    try {
      workingFolder = FileSystem.get(settings).getWorkingDirectory();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The location of a file in a folder. */
  public static String within(String folder, String name) {
    return CharMatcher.is('/').trimTrailingFrom(folder) + "/" + name;
  }

  /** Opens a file for reading. */
  public InputStream open(String location) throws IOException {
    Path path = resolve(location);
    try {
      return fileSystem(path).open(path);
    } catch (FileNotFoundException missing) {
      throw exists(location) ? missing : new NoSuchFileException(location);
    }
  }

  /** The content of a file. */
  public byte[] read(String location) throws IOException {
    try (InputStream stream = open(location)) {
      return stream.readAllBytes();
    }
  }

  /**
   * The content of a file that {@link #replace} writes, if there is such a file. This completes a
   * replacement that was cut short.
   */
  public Optional<byte[]> readReplaced(String location) throws IOException {
    if (!exists(location) && exists(draftOf(location))) {
      rename(draftOf(location), location);
    }
    return exists(location) ? Optional.of(read(location)) : Optional.empty();
  }

  /**
   * Makes or replaces a file, and the folders above it. Not every file system can rename one file
   * over another, so the old file is deleted first, but only once the new content is whole.
   */
  public void replace(String location, byte[] content) throws IOException {
    Path path = resolve(location);
    try (OutputStream draft = fileSystem(path).create(resolve(draftOf(location)))) {
      draft.write(content);
    }
    fileSystem(path).delete(path, false);
    rename(draftOf(location), location);
  }

  private static String draftOf(String location) {
    return location + ".new";
  }

  private void rename(String from, String to) throws IOException {
    if (!fileSystem(resolve(to)).rename(resolve(from), resolve(to))) {
      throw new IOException("the file system refuses to rename " + from);
    }
  }

  private boolean exists(String location) throws IOException {
    Path path = resolve(location);
    return fileSystem(path).exists(path);
  }

  /** The given files, each once, with each folder replaced by the scripts below it in order. */
  public List<String> scripts(List<String> locations) {
    Set<String> scripts = new LinkedHashSet<>();
    for (String location : locations) {
      try {
        if (!exists(location)) {
          throw new NoSuchFileException(location);
        }
        Path path = resolve(location);
        boolean isFolder = fileSystem(path).getFileStatus(path).isDirectory();
        scripts.addAll(isFolder ? scriptsBelow(location) : List.of(location));
      } catch (IOException failure) {
        throw UserFiles.cannot("read", location, failure);
      }
    }
    return List.copyOf(scripts);
  }

  private List<String> scriptsBelow(String root) throws IOException {
    List<String> scripts = new ArrayList<>();
    Deque<String> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      String folder = folders.pop();
      Path path = resolve(folder);
      for (FileStatus entry : fileSystem(path).listStatus(path)) {
        String location = within(folder, entry.getPath().getName());
        if (entry.isDirectory()) {
          folders.push(location);
        } else if (location.endsWith(".smt2")) {
          scripts.add(location);
        }
      }
    }
    if (scripts.isEmpty()) {
      throw new EntenteException("there is no .smt2 file in " + root);
    }
    return scripts.stream().sorted().toList();
  }

  private Path resolve(String location) throws IOException {
    try {
      return new Path(workingFolder, location);
    } catch (IllegalArgumentException malformed) {
      throw new IOException("it is neither a path nor a URL", malformed);
    }
  }

  /** Hadoop's local checksum files are left out: they would refuse a table that was edited. */
  private FileSystem fileSystem(Path path) throws IOException {
    FileSystem system = path.getFileSystem(settings.value());
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }
}
