package dev.entente.cli.server;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A folder with the named pipes of one run. The server makes slots in advance, since the shell
 * cannot make a pipe without starting a process. A slot is used once, so nothing that one client
 * leaves in a pipe can reach another.
 *
 * <p>The server has the pipe of messages open from before the slot can be seen. So a client that
 * finds the end of that pipe knows at once that the server is gone.
 */
final class Slot {
  private static final List<String> PIPES = List.of("request", "messages", "input");

  private final Path folder;
  private final RandomAccessFile messages;

  private Slot(Path folder, RandomAccessFile messages) {
    this.folder = folder;
    this.messages = messages;
  }

  /** Makes the slots with the given numbers, by one run of {@code mkfifo}. */
  static List<Slot> make(Path parent, long first, int count)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("mkfifo"));
    for (long number = first; number < first + count; number++) {
      Path hidden = Files.createDirectory(parent.resolve("." + number));
      PIPES.forEach(pipe -> command.add(hidden.resolve(pipe).toString()));
    }
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("mkfifo failed in " + parent);
    }
    List<Slot> slots = new ArrayList<>();
    for (long number = first; number < first + count; number++) {
      Path hidden = parent.resolve("." + number);
      RandomAccessFile messages = openWithoutWaiting(hidden.resolve("messages").toFile());
      slots.add(new Slot(Files.move(hidden, parent.resolve("slot-" + number)), messages));
    }
    return slots;
  }

  /** Opening a named pipe for both reading and writing does not wait for its other end. */
  static RandomAccessFile openWithoutWaiting(File pipe) throws IOException {
    return new RandomAccessFile(pipe, "rw");
  }

  File file(String name) {
    return folder.resolve(name).toFile();
  }

  void send(byte[] message) throws IOException {
    messages.write(message);
  }

  /** Renames the folder first, so that no client can claim it while it is being emptied. */
  void discard() {
    try (messages) {
      delete(Files.move(folder, folder.resolveSibling(".used-" + folder.getFileName())));
    } catch (IOException gone) {
      // The server's whole folder has been deleted, or will be when the server ends.
    }
  }

  static void delete(Path folder) throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
