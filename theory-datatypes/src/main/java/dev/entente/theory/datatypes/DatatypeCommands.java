package dev.entente.theory.datatypes;

import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.MatchAlternative;
import dev.entente.api.script.Notation;
import dev.entente.api.script.ScriptCommand;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Adds {@code declare-datatype}, {@code declare-datatypes}, testers and {@code match} to scripts.
 */
final class DatatypeCommands implements ScriptInterpreter {
  /** Until then, a name such as {@code is-open} is simply unknown. */
  private boolean hasMetDatatype;

  @Override
  public Optional<ScriptCommand> read(String command, CommandArguments arguments) {
    switch (command) {
      case "declare-datatype" -> new DeclarationSyntax(arguments).readOne();
      case "declare-datatypes" -> new DeclarationSyntax(arguments).readSeveral();
      default -> {
        return Optional.empty();
      }
    }
    hasMetDatatype = true;
    return Optional.of(ScriptCommand.DECLARATION);
  }

  @Override
  public Optional<Notation> notationFor(String name) {
    return name.equals(Tester.SPELLING) || (hasMetDatatype && name.startsWith(Notations.IS))
        ? Optional.of(Notations.tester(name))
        : Optional.empty();
  }

  @Override
  public List<MatchAlternative> alternatives(Term subject) {
    List<MatchAlternative> forms = new ArrayList<>();
    if (Datatype.isDatatype(subject.sort())) {
      for (Constructor constructor : Datatype.of(subject.sort()).constructors()) {
        Term test = Terms.apply(constructor.tester(), subject);
        forms.add(
            new MatchAlternative(constructor.spelling(), test, constructor.fieldsOf(subject)));
      }
    }
    return forms;
  }
}
