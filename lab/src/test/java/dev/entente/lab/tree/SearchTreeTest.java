package dev.entente.lab.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.term.Terms;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Fixtures;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.recording.InterfaceSearch;
import dev.entente.lab.recording.SearchRecorder;
import dev.entente.solver.SolverOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SearchTreeTest {
  private static final Lab BLIND =
      Fixtures.LAB
          .combining(Lab.STRATEGY_1, DeductionPower.NONE)
          .with(CombinationOptions.INTERFACE_ORDER, "v1=v4,v1=v3,v5=v6,v2=v4,v2=v3");
  private static final Problem DRAWN = Fixtures.example("non-convex-as-drawn.smt2");

  private static TreeNode treeOf(Lab lab, Problem problem) {
    SearchRecorder recorder = new SearchRecorder();
    lab.run(problem, recorder);
    return SearchTreeBuilder.treeOf(recorder.searches());
  }

  /** A leaf as x or sat, and any other node as its first line with its children in brackets. */
  private static String shape(TreeNode node) {
    return switch (node.kind) {
      case CLOSED -> "x";
      case OPEN -> "sat";
      default ->
          (node.kind == TreeNode.Kind.ASSIGNMENT ? "" : node.lines.get(0).replace(" ", ""))
              + node.children.stream().map(SearchTreeTest::shape).toList();
    };
  }

  @Test
  void aBackjumpForksTheTreeAsInFigure7() {
    assertThat(shape(treeOf(BLIND, DRAWN)))
        .isEqualTo(
            "[v1≠v4[v1≠v3[x], v1=v3[v5≠v6[x], v5=v6[v2≠v4[v2≠v3[x], v2=v3[x]], v2=v4[x]]]], v1=v4[v1≠v3[sat]]]");
  }

  @Test
  void eachAssignmentHasASubtreeAsInFigure2() {
    TreeNode root =
        treeOf(
            Fixtures.LAB.combining(Lab.NO, DeductionPower.COMPLETE),
            Fixtures.example("convex.smt2"));
    assertThat(shape(root)).isEqualTo("[[v0=v1[v3=v4[v2=v5[x]]]], [v0=v1[v3=v4[sat]]]]");
    assertThat(root.children)
        .map(child -> child.lines)
        .containsExactly(List.of("v5 = 0"), List.of("v5 ≠ 0"));
  }

  @Test
  void anAssignmentKeepsItsNumberWhenTheEngineComesBackToIt() {
    List<InterfaceSearch> searches =
        Stream.of(Terms.TRUE, Terms.FALSE, Terms.TRUE)
            .map(literal -> new InterfaceSearch(List.of(literal), List.of(), List.of()))
            .toList();
    assertThat(SearchTreeBuilder.treeOf(searches).children)
        .map(child -> child.heading)
        .containsExactly("assignment μ1", "assignment μ2", "back at μ1");
  }

  @Test
  void aTreeThatIsCutShortSaysSo() {
    assertThat(new SearchTree(BLIND, DRAWN, 2).svg())
        .contains("branch 2", "Only the first 2", "dtc_br 6")
        .doesNotContain("branch 3");
    assertThat(new SearchTree(BLIND, DRAWN, 6).svg()).doesNotContain("Only the first");
  }

  @Test
  void namesStayTextInBothFormats() throws Exception {
    Problem cycle = Fixtures.problem(Fixtures.CYCLE.replace(" x", " |" + Fixtures.AWKWARD + "|"));
    SearchTree tree =
        new SearchTree(BLIND, new Problem("back\\N" + Fixtures.AWKWARD, cycle.formulas()), 9);
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(tree.svg().getBytes(StandardCharsets.UTF_8)));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("p(" + Fixtures.AWKWARD.replace('\n', '␊'));
    assertThat(tree.dot())
        .contains("label=\"back\\\\N=1+1,\\\"q\\\" 'a' <script>&amp;amp;␊next\\n", "n0 -> n1;");
  }

  @Test
  void aCombinationThatCountsNoBranchesIsRefused() {
    assertThatThrownBy(
            () -> new SearchTree(Fixtures.LAB.with(SolverOptions.COMBINATION, "dtc"), DRAWN, 9))
        .hasMessageContaining("does not report its branches");
  }
}
