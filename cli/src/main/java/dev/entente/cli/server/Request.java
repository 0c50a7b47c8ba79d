package dev.entente.cli.server;

import com.google.common.base.CharMatcher;
import dev.entente.api.EntenteException;
import dev.entente.cli.console.Caller;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Z3Arguments;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run that the server can do just as a process of its own would.
 *
 * @param readsInput whether the script comes from standard input
 * @param processorSeconds the client's {@code ulimit -t}
 */
record Request(Caller caller, List<String> arguments, boolean readsInput, long processorSeconds) {
  private static final String PROTOCOL = "1";
  private static final String UNLIMITED = "unlimited";

  /**
   * Reads what the launcher sends: fields in UTF-8, each ended by a zero byte.
   *
   * @param java the server's JVM
   * @param javaOptions the server's {@code ENTENTE_JAVA_OPTS}
   * @return null if the run must be cold. That includes wrong arguments, which the cold run reports
   */
  static @Nullable Request read(InputStream in, Path java, String javaOptions) throws IOException {
    if (!field(in).equals(PROTOCOL)) {
      return null;
    }
    Caller caller = new Caller(field(in), new File(field(in)));
    boolean sameJava = Files.isSameFile(caller.file(field(in)).toPath(), java);
    boolean sameOptions = field(in).equals(javaOptions);
    String locale = field(in);
    List<String> limits = field(in).lines().toList();
    List<String> arguments = new ArrayList<>();
    for (int count = Integer.parseInt(field(in)); count > 0; count--) {
      arguments.add(field(in));
    }
    if (!sameJava
        || !sameOptions
        || !limits.subList(1, limits.size()).equals(List.of(UNLIMITED, UNLIMITED))
        || !(CharMatcher.ascii().matchesAllOf(String.join("", arguments)) || isUtf8(locale))) {
      return null;
    }
    String seconds = limits.get(0);
    return of(
        caller, arguments, seconds.equals(UNLIMITED) ? Long.MAX_VALUE : Long.parseLong(seconds));
  }

  private static @Nullable Request of(Caller caller, List<String> arguments, long seconds) {
    CommonArguments common;
    try {
      common = CommonArguments.ofPlainArguments(Z3Arguments.translate(arguments, caller.name()));
    } catch (EntenteException wrong) {
      return null;
    }
    if (common == null || common.needsOwnProcess() || common.files().size() > 1) {
      return null;
    }
    String path = common.files().get(0);
    boolean readsInput = path.equals(CommonArguments.STANDARD_INPUT);
    return readsInput || caller.file(path).isFile()
        ? new Request(caller, arguments, readsInput, seconds)
        : null;
  }

  /** In these locales the launcher has a cold JVM read its arguments as UTF-8. */
  private static boolean isUtf8(String locale) {
    return locale.matches("(?i)C|POSIX|.*utf.*");
  }

  static String field(InputStream in) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = in.read(); next != 0; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the client has gone");
      }
      bytes.write(next);
    }
    return StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes.toByteArray()))
        .toString();
  }
}
