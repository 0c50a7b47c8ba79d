package dev.entente.integration.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.Answer;
import dev.entente.api.Plugin;
import dev.entente.api.option.Option;
import dev.entente.api.option.Options;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.SExpression;
import dev.entente.api.script.Script;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.FunctionSymbol;
import dev.entente.api.term.Sort;
import dev.entente.api.term.SortSymbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import dev.entente.dpll.DpllPlugin;
import dev.entente.solver.SolverFactory;
import dev.entente.solver.script.ScriptRunner;
import dev.entente.theory.euf.EufPlugin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScriptExtensionTest {
  private static final Option<Boolean> HEEDS = Option.flag("wishes.heed", true, "Heed wishes.");

  /**
   * {@code (declare-record R (field sort)...)} declares a sort and its selectors, and {@code (wish
   * formula)} states what a model should satisfy if it can.
   */
  private static final class Interpreter implements ScriptInterpreter {
    private final List<Term> wishes = new ArrayList<>();

    @Override
    public Optional<ScriptCommand> read(String command, CommandArguments arguments) {
      return switch (command) {
        case "declare-record" -> Optional.of(declareRecord(arguments));
        case "wish" -> Optional.of(wish(arguments.nextTerm(), arguments.textOfLastTerm()));
        default -> Optional.empty();
      };
    }

    private static ScriptCommand declareRecord(CommandArguments arguments) {
      SortSymbol record = SortSymbol.declare(arguments.nextExpression().text(), 0);
      while (arguments.hasNext()) {
        List<SExpression> field = arguments.nextExpression().items();
        Sort sort = arguments.sort(field.get(1), Map.of("Self", record));
        FunctionSymbol selector =
            FunctionSymbol.declare(field.get(0).text(), List.of(Sort.of(record)), sort);
        arguments.declareFunction(
            selector.spelling(), (indices, given, result) -> Terms.apply(selector, given));
      }
      arguments.declareSort(record);
      return ScriptCommand.DECLARATION;
    }

    private ScriptCommand wish(Term formula, String text) {
      return script -> {
        wishes.add(formula);
        script.onPop(() -> wishes.remove(wishes.size() - 1));
        return Optional.of(text);
      };
    }

    @Override
    public Optional<String> getInfo(String key, Script script) {
      return key.equals("wishes") ? Optional.of("" + wishes.size()) : Optional.empty();
    }

    @Override
    public Optional<Answer> check(List<Term> assumptions, Script script) {
      List<Term> all = new ArrayList<>(assumptions);
      all.addAll(wishes);
      boolean granted = script.options().get(HEEDS) && script.check(all) == Answer.SAT;
      return granted ? Optional.of(Answer.SAT) : Optional.empty();
    }
  }

  private static final class Extension implements ScriptExtension {
    @Override
    public String name() {
      return "wishes";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(HEEDS);
    }

    @Override
    public ScriptInterpreter newInterpreter() {
      return new Interpreter();
    }
  }

  private static final SolverFactory FACTORY =
      SolverFactory.of(
          new DpllPlugin(),
          new EufPlugin(),
          new Plugin() {
            @Override
            protected void configure() {
              addScriptExtension(new Extension());
            }
          });

  private static List<String> run(String script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScriptRunner(FACTORY, Options.DEFAULTS)
        .run(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out);
    return out.toString(UTF_8).replaceAll("line \\d+ column \\d+: ", "").lines().toList();
  }

  @Test
  void declaredNamesAreOverloadedAndLiveInTheirScope() {
    assertThat(
            run(
                """
                (declare-record A (next Self) (ok Bool)) (declare-const a A)
                (push) (declare-record B (next A)) (declare-const b B)
                (assert (= a (next b))) (assert (distinct (next a) (next (next b)))) (check-sat)
                (pop) (declare-const b B) (assert (ok (next a))) (check-sat)
                """))
        .containsExactly("unsat", "(error \"unknown sort B\")", "sat");
  }

  @Test
  void aMalformedCommandDeclaresNothing() {
    assertThat(run("(declare-record Bool (f Bool)) (declare-const f Bool) (wish f f)"))
        .containsExactly(
            "(error \"the sort Bool is already declared\")", "(error \"expected ), but found f\")");
  }

  @Test
  void anAssertionOverARefusedDeclarationTurnsSatIntoUnknown() {
    assertThat(run("(declare-record A (ok Bool) (s String)) (assert (ok 1)) (check-sat)"))
        .hasSize(3)
        .endsWith("unknown");
  }

  @Test
  void anInterpretersStateFollowsScopesAndResets() {
    String count = "(get-info :wishes)";
    assertThat(
            run(
                "(wish true)(push 2)(wish ( or ))(pop)%s(reset-assertions)%s(wish true)(reset)%s"
                    .formatted(count, count, count)))
        .containsExactly("true", "(or)", "(:wishes 1)", "(:wishes 0)", "true", "(:wishes 0)");
  }

  @Test
  void anInterpreterSteersChecksAndHasOptions() {
    assertThat(
            run(
                """
                (declare-const p Bool) (wish p) (check-sat) (get-value (p))
                (check-sat-assuming ((not p))) (get-value (p))
                (set-option :wishes.heed false) (get-option :wishes.heed)
                """))
        .containsExactly("p", "sat", "((p true))", "sat", "((p false))", "false");
  }
}
