package dev.entente.theory.datatypes;

import dev.entente.api.script.ScriptExtension;
import dev.entente.api.script.ScriptInterpreter;
import dev.entente.api.term.Core;
import dev.entente.api.term.Domains;
import dev.entente.api.term.Rewriter;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.term.Terms;
import java.util.List;

/**
 * The one signature of all datatypes. It lists no sort and no symbol, since those come from a
 * {@link Declaration}, which each of them carries. It is also the extension that lets scripts and
 * parsers declare them.
 */
final class DatatypeSignature implements Signature, ScriptExtension {
  static final DatatypeSignature INSTANCE = new DatatypeSignature();

  private DatatypeSignature() {}

  @Override
  public String name() {
    return "datatypes";
  }

  @Override
  public String description() {
    return "declarations of datatypes, testers and match";
  }

  @Override
  public ScriptInterpreter newInterpreter() {
    return new DatatypeCommands();
  }

  @Override
  public List<Symbol> symbols() {
    return List.of();
  }

  @Override
  public Term simplify(Term application, Rewriter rewriter) {
    boolean clashes =
        application.is(Core.EQ)
            && application.argument(0).symbol() instanceof Constructor one
            && application.argument(1).symbol() instanceof Constructor other
            && !one.equals(other);
    return clashes ? Terms.FALSE : application;
  }

  @Override
  public List<Sort> components(Sort sort) {
    return Datatype.of(sort).group().components();
  }

  @Override
  public long size(Sort sort, Domains domains) {
    return Datatype.of(sort).values(domains).size();
  }

  @Override
  public Term value(Sort sort, int index, Domains domains) {
    return Datatype.of(sort).values(domains).value(index);
  }
}
