package dev.entente.cli.server;

import com.google.common.base.CharMatcher;
import dev.entente.api.EntenteException;
import dev.entente.cli.console.Caller;
import dev.entente.cli.flags.CommonArguments;
import dev.entente.cli.flags.Z3Arguments;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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
   * Reads the request that a launcher starts with.
   *
   * @param java the server's JVM
   * @param javaOptions the server's {@code ENTENTE_JAVA_OPTS}
   * @return null if the run must be cold. That includes wrong arguments, which the cold run reports
   * @throws IOException if the client has gone, or has broken the protocol
   */
  static @Nullable Request read(InputStream in, Path java, String javaOptions) throws IOException {
    ClientFields fields = new ClientFields(in);
    if (!fields.next().equals(PROTOCOL)) {
      return null;
    }
    Caller caller = new Caller(fields.next(), new File(fields.next()));
    boolean sameJava = Files.isSameFile(caller.file(fields.next()).toPath(), java);
    boolean sameOptions = fields.next().equals(javaOptions);
    String locale = fields.next();
    List<String> limits = fields.next().lines().toList();
    List<String> arguments = new ArrayList<>();
    for (long count = ClientFields.number(fields.next()); count > 0; count--) {
      arguments.add(fields.next());
    }
    if (!sameJava
        || !sameOptions
        || !limits.stream().skip(1).toList().equals(List.of(UNLIMITED, UNLIMITED))
        || !(CharMatcher.ascii().matchesAllOf(String.join("", arguments)) || isUtf8(locale))) {
      return null;
    }
    String seconds = limits.get(0);
    return of(
        caller,
        arguments,
        seconds.equals(UNLIMITED) ? Long.MAX_VALUE : ClientFields.number(seconds));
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
}
