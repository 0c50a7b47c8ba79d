package dev.entente.integration.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.engine.InputListener;
import dev.entente.api.engine.SearchListener;
import dev.entente.api.engine.SearchPolicy;
import dev.entente.api.theory.CombinationListener;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HooksTest {
  /** A method that two hooks share would hear both of them, if one object serves as both. */
  @Test
  void noTwoKindsOfHookShareAMethod() {
    Stream<String> methods =
        Stream.of(
                SearchPolicy.class,
                SearchListener.class,
                InputListener.class,
                CombinationListener.class)
            .flatMap(hook -> Arrays.stream(hook.getMethods()))
            .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()));
    assertThat(methods).isNotEmpty().doesNotHaveDuplicates();
  }
}
