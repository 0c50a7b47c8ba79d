package dev.entente.lab.tree;

import static dev.entente.lab.Fixtures.AWKWARD;
import static dev.entente.lab.Fixtures.LAB;
import static dev.entente.lab.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.dpll.Techniques;
import dev.entente.lab.Lab;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class TableauTest {
  private static final Lab CHECKING =
      LAB.with(Techniques.THEORY_PROPAGATION, Techniques.Propagation.OFF);

  /** Three numbers cannot each be below another. */
  private static final String NO_LEAST =
      """
      (declare-const x Real) (declare-const y Real) (declare-const z Real)
      (assert (or (< x y) (< x z))) (assert (or (< y x) (< y z))) (assert (or (< z x) (< z y)))
      (check-sat)
      """;

  private static List<TreeNode> leaves(Tableau tableau) {
    return tableau.root().withDescendants().stream()
        .filter(node -> node.children.isEmpty())
        .toList();
  }

  @Test
  void aRefutationSplitsOnALiteralAndItsNegationAndClosesEveryBranch() {
    Tableau tableau = new Tableau(CHECKING, problem(NO_LEAST), 100);
    assertThat(leaves(tableau))
        .hasSizeGreaterThan(2)
        .allMatch(leaf -> leaf.kind == TreeNode.Kind.CLOSED);
    for (TreeNode node : tableau.root().withDescendants()) {
      if (node.children.stream().anyMatch(child -> child.heading.equals("Split"))) {
        List<String> sides =
            node.children.stream().map(child -> child.lines.get(0)).sorted().toList();
        assertThat(sides).containsExactly(sides.get(0), "¬(" + sides.get(0) + ")");
      }
    }
    assertThat(tableau.svg()).contains(leaves(tableau).size() + " branches, answer unsat");
  }

  @Test
  void aSatisfiableProblemHasOneOpenBranch() {
    String script = NO_LEAST.replace("(< z y)", "(= z z)");
    assertThat(leaves(new Tableau(CHECKING, problem(script), 100)))
        .filteredOn(leaf -> leaf.kind == TreeNode.Kind.OPEN)
        .hasSize(1);
  }

  @Test
  void theRunStopsWhenThePictureIsFull() {
    Tableau tableau = new Tableau(CHECKING, problem(NO_LEAST), 2);
    assertThat(leaves(tableau)).hasSize(2);
    assertThat(tableau.dot()).contains("2 branches, stopped before its answer");
  }

  @Test
  void anyNameStaysText() throws Exception {
    String script = "(declare-const |%s| Bool) (assert |%1$s|) (check-sat)".formatted(AWKWARD);
    Tableau tableau = new Tableau(LAB, problem(script), 100);
    var picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(tableau.svg())));
    assertThat(picture.getElementsByTagName("script").getLength()).isZero();
    assertThat(picture.getDocumentElement().getTextContent()).contains("\"q\" 'a' <script>&amp;");
    assertThat(tableau.dot()).contains("\\\"q\\\" 'a' <script>&amp;amp;␊next");
  }
}
