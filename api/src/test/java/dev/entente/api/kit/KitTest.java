package dev.entente.api.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.LiteralSink;
import dev.entente.api.term.Term;
import dev.entente.api.theory.TheoryContext;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KitTest {
  @Test
  void undoingUnionsRestoresTheEarlierClasses() {
    UnionFind classes = new UnionFind();
    classes.union(0, 1);
    int before = classes.unionCount();
    classes.union(5, 1);
    assertThat(classes.union(5, 0)).isFalse();
    classes.undoTo(before);
    assertThat(classes.areEquivalent(0, 1)).isTrue();
    assertThat(classes.areEquivalent(0, 5)).isFalse();
  }

  @Test
  void backtrackableCollectionsLoseWhatTheUndoneLevelsAdded() {
    Levels context = new Levels();
    List<String> list = new BacktrackableList<>(context);
    Map<String, Integer> map = new BacktrackableMap<>(context);
    list.add("kept");
    map.put("kept", 1);
    context.undo.pushLevel();
    list.add("undone");
    map.put("kept", 2);
    map.put("undone", 3);
    context.undo.backtrackTo(0);
    assertThat(list).containsExactly("kept");
    assertThat(map).containsExactly(Map.entry("kept", 1));
  }

  /** A method that a base failed to forward would silently get the interface's default. */
  @Test
  void theForwardingBasesForwardEveryMethod() {
    assertThat(defaultsLeftIn(ForwardingSolver.class)).isEmpty();
    assertThat(defaultsLeftIn(ForwardingContext.class))
        .containsExactlyInAnyOrder("isAssigned", "newUnreadVariable");
    assertThat(defaultsLeftIn(ForwardingTheory.class)).containsExactly("mergedWith");
  }

  private static Stream<String> defaultsLeftIn(Class<?> base) {
    return Stream.of(base.getMethods()).filter(Method::isDefault).map(Method::getName);
  }

  /** A context that has nothing but levels. */
  private static final class Levels extends PlainEnvironment implements TheoryContext {
    final UndoTrail undo = new UndoTrail();

    @Override
    public void onBacktrack(Runnable action) {
      undo.add(action);
    }

    @Override
    public LiteralSink conflict() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean propagate(int literal) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isTrue(int literal) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int literal(Term formula) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void lemma(int... literals) {
      throw new UnsupportedOperationException();
    }
  }
}
