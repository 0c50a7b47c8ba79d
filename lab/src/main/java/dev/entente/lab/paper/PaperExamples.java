package dev.entente.lab.paper;

import dev.entente.api.Answer;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Terms;
import dev.entente.combination.common.CombinationOptions;
import dev.entente.combination.common.DeductionPower;
import dev.entente.lab.Lab;
import dev.entente.lab.Problem;
import dev.entente.lab.RunResult;
import dev.entente.lab.ScriptProblems;
import dev.entente.lab.purify.PureParts;
import dev.entente.lab.recording.SearchRecorder;
import dev.entente.lab.text.MathNotation;
import dev.entente.lab.text.Text;
import dev.entente.lab.text.TextTable;
import dev.entente.lab.text.UserFiles;
import dev.entente.lab.tree.SearchTree;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs the examples of "Delayed Theory Combination vs. Nelson-Oppen" (Bruttomesso et al., LPAR
 * 2006), making the same choices as the paper, and prints the paper's counts beside ours.
 */
public final class PaperExamples {
  private static final String CONVEX = "convex.smt2";
  private static final String PRINTED = "non-convex.smt2";
  private static final String DRAWN = "non-convex-as-drawn.smt2";
  private static final String NO_ORDER = "v1=v3,v5=v6,v2=v3";
  private static final String DTC_ORDER = "v1=v4,v1=v3,v5=v6,v2=v4,v2=v3";
  private static final int MAX_BRANCHES = 100;

  private final Lab lab;
  private final Lab no;
  private final Lab completeDtc;
  private final Lab nonDeducingDtc;
  private boolean agrees = true;

  /** Prepares the three configurations that the paper's figures show. */
  public PaperExamples(Lab lab) {
    this.lab = lab;
    no =
        lab.combining(Lab.NO, DeductionPower.COMPLETE)
            .with(CombinationOptions.INTERFACE_ORDER, NO_ORDER);
    Lab ordered = lab.with(CombinationOptions.INTERFACE_ORDER, DTC_ORDER);
    completeDtc = ordered.combining(Lab.STRATEGY_1, DeductionPower.COMPLETE);
    nonDeducingDtc = ordered.combining(Lab.STRATEGY_1, DeductionPower.NONE);
  }

  /** Writes the comparison, and tells whether every run that the paper draws came out as drawn. */
  public boolean print(PrintWriter out) {
    out.println("Bruttomesso et al., \"Delayed Theory Combination vs. Nelson-Oppen\" (LPAR 2006)");
    out.println();
    out.println("The convex example, on the branch where RESET5 holds");
    convex().print(out);
    out.println();
    out.println("The non-convex example");
    nonConvex().print(out);
    out.println();
    out.println("The formula as printed also entails v3 = v5, since v3 = 0 and v5 = v4 - 1 = 0.");
    out.println("The paper's runs leave that out. Finding it takes one more deduction or, without");
    out.println("deduction, one more branch. The formula as drawn states v3 = v5.");
    out.println();
    out.println(
        agrees
            ? "Every run that the paper draws is reproduced."
            : "SOME RUNS DIFFER from those that the paper draws.");
    return agrees;
  }

  private TextTable convex() {
    Problem problem = underReset();
    TextTable table = new TextTable("", "", "paper", "ours");
    table.add(row("Example 1", "interface variables", "v0 v1 v2 v3 v4 v5", interfaceOf(problem)));
    for (Lab configuration : List.of(no, completeDtc)) {
      String figure = configuration.equals(no) ? "Figure 2, NO" : "Figure 5, DTC";
      SearchRecorder recorder = new SearchRecorder();
      RunResult run = configuration.run(problem, recorder);
      StringJoiner deduced = new StringJoiner(", ");
      recorder
          .searches()
          .forEach(
              search ->
                  search
                      .deductions()
                      .forEach(disjuncts -> deduced.add(MathNotation.of(disjuncts, " ∨ "))));
      table.add(row(figure, "deduces", "v0 = v1, v3 = v4, v2 = v5", deduced));
      table.add(row(figure, "answer", Answer.UNSAT, run.answer()));
    }
    return table;
  }

  private TextTable nonConvex() {
    TextTable table = new TextTable("", "", "paper", "ours, as drawn", "ours, as printed");
    add(
        table,
        "Example 2",
        "interface variables",
        "v1 v2 v3 v4 v5 v6",
        PaperExamples.this::interfaceOf);
    add(table, "Example 2", "answer", Answer.SAT, problem -> no.run(problem).answer());
    add(table, "Figure 3, NO", "no_br", 3, problem -> no.run(problem).count("no_br"));
    add(table, "Figure 3, NO", "no_ded", 3, problem -> no.run(problem).count("no_ded"));
    add(
        table,
        "Figure 6, DTC, complete deduction",
        "dtc_br",
        3,
        problem -> completeDtc.run(problem).count("dtc_br"));
    add(
        table,
        "Figure 7, DTC, no deduction",
        "dtc_br",
        6,
        problem -> nonDeducingDtc.run(problem).count("dtc_br"));
    add(
        table,
        "Figure 7, DTC, no deduction",
        "dtc_ded",
        0,
        problem -> nonDeducingDtc.run(problem).count("dtc_ded"));
    return table;
  }

  private void add(
      TextTable table,
      String source,
      String what,
      Object papers,
      Function<Problem, Object> measure) {
    List<Object> cells = row(source, what, papers, measure.apply(example(DRAWN)));
    cells.add(measure.apply(example(PRINTED)));
    table.add(cells);
  }

  private List<Object> row(String source, String what, Object papers, Object ours) {
    agrees &= papers.toString().equals(ours.toString());
    return new ArrayList<>(List.of(source, what, papers, ours));
  }

  private String interfaceOf(Problem problem) {
    return new PureParts(lab, problem)
        .interfaceVariables().stream()
            .map(MathNotation::of)
            .sorted(MathNotation.ORDER)
            .collect(Collectors.joining(" "));
  }

  /** Writes the examples as scripts, and our runs of the paper's figures as pictures. */
  public void save(Path folder) {
    for (String name : List.of(CONVEX, PRINTED, DRAWN)) {
      UserFiles.save(folder.resolve(name), Text.resource(PaperExamples.class, name));
    }
    draw(folder, 2, no, example(CONVEX));
    draw(folder, 3, no, example(DRAWN));
    draw(folder, 5, completeDtc, example(CONVEX));
    draw(folder, 6, completeDtc, example(DRAWN));
    draw(folder, 7, nonDeducingDtc, example(DRAWN));
  }

  private static void draw(Path folder, int figure, Lab configuration, Problem problem) {
    UserFiles.save(
        folder.resolve("figure-" + figure + ".svg"),
        new SearchTree(configuration, problem, MAX_BRANCHES).svg());
  }

  private Problem underReset() {
    return new Problem(CONVEX + " with RESET5", example(CONVEX).formulas())
        .and(Terms.constant("RESET5", Sort.BOOL));
  }

  private Problem example(String name) {
    return new ScriptProblems(
            name, Text.resource(PaperExamples.class, name).getBytes(StandardCharsets.UTF_8), lab)
        .check(1);
  }
}
