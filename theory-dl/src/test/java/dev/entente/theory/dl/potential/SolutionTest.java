package dev.entente.theory.dl.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Literals;
import dev.entente.api.kit.PlainEnvironment;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import dev.entente.theory.dl.graph.Edges;
import dev.entente.theory.dl.graph.Graph;
import dev.entente.theory.dl.graph.Nodes;
import dev.entente.theory.dl.graph.Weights;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SolutionTest {
  private final Nodes nodes = new Nodes();
  private final Edges edges = new Edges(nodes);
  private final Graph graph = new Graph(edges);
  private final Solution solution =
      new Solution(nodes, edges, new Weights(nodes, edges), graph, new PlainEnvironment());
  private int xBelowY;

  @BeforeEach
  void registerAnEdgeThatTheInitialValuesViolate() {
    edges.add(
        Terms.lt(Terms.constant("x", Sort.INT), Terms.constant("y", Sort.INT)),
        Literals.positive(0));
    xBelowY = edges.ofLiteral(Literals.positive(0));
    solution.update();
  }

  @Test
  void addingAnEdgeRepairsTheValues() {
    assertThat(solution.tryAdd(xBelowY)).isTrue();
    solution.update();
    assertThat(solution.value(edges.head(xBelowY))).isLessThan(solution.value(edges.tail(xBelowY)));
  }

  @Test
  void anEdgeThatEntersTheGraphWithoutARepairFailsTheAssertion() {
    graph.push(xBelowY);
    assertThatThrownBy(solution::update)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("violates an edge");
  }
}
