package dev.entente.api.term;

import static org.assertj.core.api.Assertions.assertThat;

import dev.entente.api.internal.ModelAccess;
import dev.entente.api.internal.ModelCompletion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModelTest {
  /** The identity, but at the points that the model lists. */
  private enum Partner implements Symbol {
    PARTNER;

    @Override
    public String spelling() {
      return "partner";
    }

    @Override
    public Signature signature() {
      return Signatures.UNINTERPRETED;
    }

    @Override
    public Rank rank(List<Sort> given) {
      return Rank.uniform(1, Sort.INT, Sort.INT);
    }

    @Override
    public Term evaluate(List<Term> values, Model model) {
      return model.points().getOrDefault(Terms.apply(this, values), values.get(0));
    }
  }

  @Test
  void aSymbolMayListTheModelWhileTheModelWorksOutADefinedConstant() {
    Term x = Terms.constant("x", Sort.INT);
    Term point = Terms.apply(Partner.PARTNER, Terms.integer(4));
    Model model =
        ModelAccess.complete(
            Model.of(Map.of(point, Terms.integer(9)), Domains.UNBOUNDED),
            new ModelCompletion() {
              @Override
              public boolean keeps(Symbol symbol) {
                return false;
              }

              @Override
              public Optional<Term> definition(Term constant) {
                return Optional.of(point);
              }

              @Override
              public List<Term> listedTerms() {
                return List.of(x);
              }
            });
    assertThat(model.evaluate(x)).isEqualTo(Terms.integer(9));
    assertThat(model.constants()).containsExactly(Map.entry(x, Terms.integer(9)));
  }
}
