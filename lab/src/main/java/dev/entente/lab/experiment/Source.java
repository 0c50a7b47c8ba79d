package dev.entente.lab.experiment;

import com.google.common.collect.FluentIterable;
import dev.entente.lab.generate.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where an SMT-LIB script of an experiment comes from: a file, or a generator. A source holds no
 * text, so it is small whatever the problem's size, and can be sent to another machine.
 */
public sealed interface Source extends Serializable {
  /** What the table calls the script. */
  String name();

  /** How the script was generated, by the table's columns; empty for a file. */
  default Map<String, String> origin() {
    return Map.of();
  }

  /** Reads or generates the script. */
  byte[] text(Opener opener) throws IOException;

  /** For each generator, the scripts of some seeds in a row. They are listed lazily. */
  static Iterable<Generated> generated(Iterable<Generator> generators, long firstSeed, int seeds) {
    return FluentIterable.from(generators)
        .transformAndConcat(
            generator ->
                IntStream.range(0, seeds)
                    .mapToObj(i -> new Generated(generator, firstSeed + i))
                    .toList());
  }

  /**
   * A stored script.
   *
   * @param name its location, in the form that the {@link Opener} takes
   */
  record File(String name) implements Source {
    @Override
    public byte[] text(Opener opener) throws IOException {
      try (InputStream stream = opener.open(name)) {
        return stream.readAllBytes();
      }
    }
  }

  /**
   * A script that is generated where it is solved.
   *
   * @param generator the family of problems, with a value for each parameter
   * @param seed picks one of its problems
   */
  record Generated(Generator generator, long seed) implements Source {
    @Override
    public String name() {
      return generator.label() + "-s" + seed + ".smt2";
    }

    @Override
    public byte[] text(Opener opener) {
      return script().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Map<String, String> origin() {
      Map<String, String> origin = new HashMap<>();
      origin.put(Row.FAMILY, generator.family().toString());
      origin.put(Row.SEED, String.valueOf(seed));
      generator.parameters().forEach((name, value) -> origin.put(Row.PARAMETER + name, value));
      return origin;
    }

    /** Generates the script. */
    public String script() {
      return generator.script(seed);
    }
  }
}
