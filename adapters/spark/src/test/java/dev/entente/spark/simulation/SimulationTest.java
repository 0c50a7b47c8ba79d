package dev.entente.spark.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.entente.api.Answer;
import dev.entente.spark.cubes.CubeTask;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
  /** Version 1 of the format, as it was first written. */
  private static final String TABLE =
      """
      format_version,problem,answer,kind,task,parent,found_model,work,seconds
      1,"'=a,b.smt2",unsat,split,1,-1,false,100,1.000000
      1,"'=a,b.smt2",unsat,cube,2,1,false,200,2.000000
      1,"'=a,b.smt2",unsat,cube,3,1,false,400,4.000000
      1,"'=a,b.smt2",unsat,cube,4,1,false,300,3.000000
      1,"'=a,b.smt2",unsat,cube,5,2,false,500,5.000000
      1,"'=a,b.smt2",unsat,whole,0,-1,false,1000,12.000000
      """;

  private static List<TaskRecord> read(String text) {
    return TaskTable.read("tasks.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aTaskWaitsForItsParentAndForAFreeWorker() {
    List<TaskRecord> cubes = read(TABLE).subList(0, 5);
    assertThat(Schedule.seconds(cubes, 1)).isEqualTo(15);
    assertThat(Schedule.seconds(cubes, 2)).isEqualTo(10);
    assertThat(Schedule.seconds(cubes, 256)).isEqualTo(8);
  }

  @Test
  void theFirstModelEndsTheReplay() {
    List<TaskRecord> cubes = read(TABLE.replace("4,1,false", "4,1,true")).subList(0, 5);
    assertThat(Schedule.seconds(cubes, 256)).isEqualTo(4);
  }

  @Test
  void theReportSetsTheCubesAgainstTheWholeAndLeavesOutWhatIsUndecided() {
    StringWriter text = new StringWriter();
    String undecided = "1,'c.smt2,unknown,split,1,-1,false,100,1.000000\n";
    SpeedUpReport.print(read(TABLE + undecided), List.of(2, 256), new PrintWriter(text));

    assertThat(text.toString().replaceAll(" +", " "))
        .contains("=a,b.smt2 unsat 5 12.00 1.50 1.25 1.20 1.50")
        .contains("c.smt2 unknown 1 - - - - -")
        .contains("geometric mean of 1 1.50 1.25 1.20 1.50")
        .contains("simulation");
  }

  @Test
  void aTableReadsBackEvenWithAByteOrderMarkAndOtherLineEnds() {
    List<TaskRecord> records = read("\uFEFF" + TABLE.replace("\n", "\r\n"));

    assertThat(records.get(0))
        .isEqualTo(
            new TaskRecord("=a,b.smt2", Answer.UNSAT, CubeTask.Kind.SPLIT, 1, -1, false, 100, 1));
    assertThat(new String(TaskTable.write(records), StandardCharsets.UTF_8)).isEqualTo(TABLE);
  }

  @Test
  void anotherFileIsRefusedWithItsFault() {
    assertThatThrownBy(() -> read("a,b\n")).hasMessageContaining("is not a table that");
    assertThatThrownBy(() -> read(TABLE.replace("400", "x"))).hasMessageStartingWith("row 4 of");
  }
}
