package dev.entente.smtlib.reading;

import dev.entente.api.kit.IntList;
import dev.entente.api.term.Core;
import dev.entente.smtlib.Command;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the arguments of {@code get-interpolants}, in the syntax of Christ, Hoenicke and Nutz,
 * "Interpolation in SMTLIB". A part is a name, or {@code (and name ...)}. The parts of a tree come
 * in post-order, and every child but the first has its subtree in parentheses.
 */
final class PartsReader {
  private final Lexer lexer;
  private final List<List<String>> parts = new ArrayList<>();
  private final List<Integer> subtreeStarts = new ArrayList<>();

  /** For each open list, the number of its first part. */
  private final IntList open = new IntList();

  PartsReader(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Reads to the end of the command. */
  Command read() {
    open.add(0);
    boolean afterPart = false;
    boolean afterOpen = false;
    while (!open.isEmpty()) {
      Token token = lexer.next();
      if (token == Token.OPEN) {
        open.add(parts.size());
        afterPart = false;
      } else if (token == Token.CLOSE && afterPart) {
        open.pop();
        afterPart = false;
      } else {
        String name = currentName();
        boolean isGroup = afterOpen && name.equals("and");
        if (isGroup) {
          open.pop();
        } else if (afterOpen && isConnective(name)) {
          throw ReadFailure.malformed(
              lexer.place(),
              "a part is the name of an assertion or (and name ...), but found (" + name + " ...)");
        }
        parts.add(isGroup ? namesOfGroup() : List.of(name));
        subtreeStarts.add(open.last());
        afterPart = true;
      }
      afterOpen = token == Token.OPEN;
    }
    return new Command.GetInterpolants(List.copyOf(parts), List.copyOf(subtreeStarts));
  }

  /** A list that starts with such a name is a formula, and not the subtree that it looks like. */
  private static boolean isConnective(String name) {
    for (Core connective : Core.values()) {
      if (connective.spelling().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private List<String> namesOfGroup() {
    List<String> names = new ArrayList<>();
    while (lexer.next() != Token.CLOSE) {
      names.add(currentName());
    }
    return List.copyOf(names);
  }

  private String currentName() {
    if (lexer.token() != Token.SYMBOL) {
      throw lexer.unexpected("the name of an assertion");
    }
    return lexer.name().text;
  }
}
