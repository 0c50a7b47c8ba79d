package dev.entente.api.internal;

import dev.entente.api.term.Model;
import dev.entente.api.term.Term;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lets a solver's log hear what a model is asked, by a means that {@link Model} keeps private. */
public final class ObservedModels {
  /** Is told of each evaluation, on the thread that asked for it. */
  public interface Observer {
    void evaluated(List<Term> terms, List<Term> values);
  }

  private static volatile @Nullable BiFunction<Model, Observer, Model> copier;

  private ObservedModels() {}

  /** Called as {@link Model} is initialised, and so before there is any model. */
  public static void setCopier(BiFunction<Model, Observer, Model> function) {
    copier = function;
  }

  /** A model with the same values, which tells the observer of its evaluations. */
  public static Model observe(Model model, Observer observer) {
    return Objects.requireNonNull(copier).apply(model, observer);
  }
}
