package dev.entente.integration.plugin;

import com.google.inject.Module;
import dev.entente.api.Plugin;
import dev.entente.api.term.Model;
import dev.entente.api.term.Rank;
import dev.entente.api.term.Signature;
import dev.entente.api.term.Signatures;
import dev.entente.api.term.Sort;
import dev.entente.api.term.Symbol;
import dev.entente.api.term.Term;
import dev.entente.api.theory.Theory;
import dev.entente.api.theory.TheoryContext;
import dev.entente.api.theory.TheorySolver;
import dev.entente.solver.SolverFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/**
 * A bridging theory with no reasoning of its own. Its symbols are standard ones under other names,
 * such as {@code lazy-<=}, and it decides them only by lemmas that say so. Whatever is true of a
 * script is therefore true of the script with some symbols renamed, and any solver can judge it.
 * The first part of a name is the way in which the lemma is made.
 */
public final class Delegation extends Plugin implements Theory, Signature {
  private static final Delegation SIGNATURE = new Delegation();

  /** The ways to make a lemma. */
  public enum Style {
    /** As a formula, as soon as the term is met. */
    EAGER,
    /** As a formula, in a full check. */
    LAZY,
    /** As clauses over the formula's literal and a variable of the theory's own. */
    CLAUSES,
    /** As a formula, but only if the values that arithmetic proposes are wrong. */
    VALUES;

    /** What the names of this style start with. */
    public String prefix() {
      return name().toLowerCase(Locale.ROOT) + "-";
    }
  }

  /** A standard symbol under another name. */
  record Renamed(Style style, Symbol meaning) implements Symbol {
    @Override
    public String spelling() {
      return style.prefix() + meaning.spelling();
    }

    @Override
    public Signature signature() {
      return SIGNATURE;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return meaning.rank(given);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return meaning.evaluate(values, model);
    }
  }

  /** Every installed plugin, and the given ones. */
  public static SolverFactory installedAnd(Module... more) {
    List<Module> plugins = new ArrayList<>(List.of(more));
    ServiceLoader.load(Plugin.class).forEach(plugins::add);
    return SolverFactory.of(plugins.toArray(Module[]::new));
  }

  @Override
  protected void configure() {
    addTheory(SIGNATURE);
  }

  @Override
  public String name() {
    return "delegation";
  }

  @Override
  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>();
    for (Signature standard : List.of(Signatures.CORE, Signatures.ARITHMETIC, Signatures.ARRAYS)) {
      for (Symbol symbol : standard.symbols()) {
        Arrays.stream(Style.values()).forEach(style -> symbols.add(new Renamed(style, symbol)));
      }
    }
    return symbols;
  }

  @Override
  public List<Signature> signatures() {
    return List.of(SIGNATURE);
  }

  @Override
  public TheorySolver newSolver(TheoryContext context) {
    return new DelegatingSolver(context);
  }
}
