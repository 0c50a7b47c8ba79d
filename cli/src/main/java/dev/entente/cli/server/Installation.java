package dev.entente.cli.server;

import com.google.common.hash.Hashing;
import dev.entente.api.EntenteException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One copy of Entente, which has at most one server for each user. The server holds a lock on the
 * status file. The system releases that lock when the process ends, so neither stale files nor a
 * reused process id can pass for a running server.
 *
 * @param launcher the real path of the launcher
 * @param java the real path of the {@code java} that the launcher chose
 * @param folder where the user's servers keep their files
 */
public record Installation(Path launcher, Path java, Path folder) {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  /** Starts a server in the background, for {@code ENTENTE_SERVER=auto}. */
  public static void startServerOnDemand() {
    try {
      Installation installation = ofThisProcess();
      if (!installation.hasServer()) {
        installation.spawnServer(List.of());
      }
    } catch (IOException | EntenteException failure) {
      // Runs stay cold, and must not differ for it. 'entente server start' names the cause.
    }
  }

  static Installation ofThisProcess() throws IOException {
    return new Installation(
        toldByLauncher("entente.launcher").toRealPath(),
        toldByLauncher("entente.java").toRealPath(),
        toldByLauncher("entente.server.folder").toAbsolutePath());
  }

  private static Path toldByLauncher(String property) {
    String value = System.getProperty(property);
    if (value == null) {
      throw new EntenteException("the server needs the launcher 'entente' and a POSIX shell");
    }
    return Path.of(value);
  }

  /** The start of the names of this installation's files in the folder. */
  String prefix() {
    return Hashing.sha256()
        .hashString(launcher.toString(), StandardCharsets.UTF_8)
        .toString()
        .substring(0, 12);
  }

  Path statusFile() {
    return folder.resolve(prefix() + ".status");
  }

  Path log() {
    return folder.resolve(prefix() + ".log");
  }

  /** Not for the server itself: closing any channel of a file releases the process's lock. */
  boolean hasServer() throws IOException {
    try (FileChannel status = FileChannel.open(statusFile(), StandardOpenOption.READ);
        FileLock lock = status.tryLock(0, Long.MAX_VALUE, true)) {
      return lock == null;
    } catch (NoSuchFileException neverStarted) {
      return false;
    }
  }

  /** Makes the folder if need be, and refuses one that another user could enter. */
  void secureFolder() throws IOException {
    if (!Files.isSymbolicLink(folder)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    }
    if (Files.isSymbolicLink(folder)
        || !Files.getPosixFilePermissions(folder).equals(OWNER_ONLY)
        || !ownsFolder()) {
      throw new EntenteException(
          folder + " must be a folder of yours, and no link, with the permissions rwx------");
    }
  }

  /** Java knows its user only by name, which a container may lack. A new file shows the owner. */
  private boolean ownsFolder() throws IOException {
    Path own = Files.createTempFile(folder, "owner", "");
    try {
      return Files.getOwner(own).equals(Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS));
    } finally {
      Files.delete(own);
    }
  }

  /**
   * Runs {@code entente server run} with none of this process's open files. Where there is a {@code
   * setsid}, signals to the caller's process group do not reach the server.
   */
  Process spawnServer(List<String> flags) throws IOException {
    secureFolder();
    List<String> command = new ArrayList<>();
    command.add("/bin/sh");
    command.add("-c");
    command.add("trap '' HUP INT; exec $(command -v setsid) \"$0\" server run \"$@\"");
    command.add(launcher.toString());
    command.addAll(flags);
    ProcessBuilder server = new ProcessBuilder(command).directory(new File("/"));
    server.environment().put("ENTENTE_SERVER_DIR", folder.toString());
    server.environment().computeIfPresent("JAVA_HOME", (key, home) -> absolute(home));
    Files.write(log(), new byte[0]);
    return server
        .redirectInput(new File("/dev/null"))
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
        .redirectErrorStream(true)
        .start();
  }

  private static String absolute(String path) {
    return path.isEmpty() ? path : new File(path).getAbsolutePath();
  }
}
