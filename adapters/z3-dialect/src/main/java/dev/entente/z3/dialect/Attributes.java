package dev.entente.z3.dialect;

import dev.entente.api.EntenteException;
import dev.entente.api.script.CommandArguments;
import dev.entente.api.script.SExpression;
import java.util.HashMap;
import java.util.Map;

/** Reads the pairs of a keyword and a value with which Z3's commands may end. */
final class Attributes {
  private Attributes() {}

  static Map<String, SExpression> read(CommandArguments arguments) {
    Map<String, SExpression> attributes = new HashMap<>();
    while (arguments.hasNext()) {
      SExpression keyword = arguments.nextExpression();
      if (keyword.kind() != SExpression.Kind.KEYWORD) {
        throw new EntenteException("only keywords with their values may follow the first argument");
      }
      attributes.put(keyword.text(), arguments.nextExpression());
    }
    return attributes;
  }
}
