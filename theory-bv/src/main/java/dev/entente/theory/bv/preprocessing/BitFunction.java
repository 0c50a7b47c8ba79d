package dev.entente.theory.bv.preprocessing;

import dev.entente.theory.bv.terms.Operator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean function of a few numbered inputs, as a truth table. It lists only the inputs that it
 * depends on, in order, so equal functions are equal objects however they were written.
 */
final class BitFunction {
  static final BitFunction ZERO = new BitFunction(new int[0], 0);
  static final BitFunction ONE = ZERO.not();

  private static final int MAX_INPUTS = 4;

  private final int[] inputs;

  /** Bit {@code r} is the value in row {@code r}, where input {@code i} is bit {@code i} of r. */
  private final int table;

  private BitFunction(int[] inputs, int table) {
    this.inputs = inputs;
    this.table = table & ((1 << (1 << inputs.length)) - 1);
  }

  static BitFunction input(int number) {
    return new BitFunction(new int[] {number}, 0b10);
  }

  BitFunction not() {
    return new BitFunction(inputs, ~table);
  }

  /** Applies {@code bvand}, {@code bvor} or {@code bvxor}; null if that takes too many inputs. */
  @Nullable BitFunction combine(Operator operator, BitFunction other) {
    int[] all = Arrays.copyOf(inputs, inputs.length + other.inputs.length);
    int count = inputs.length;
    for (int input : other.inputs) {
      if (Arrays.binarySearch(inputs, input) < 0) {
        all[count++] = input;
      }
    }
    if (count > MAX_INPUTS) {
      return null;
    }
    all = Arrays.copyOf(all, count);
    Arrays.sort(all);
    int left = tableOver(all);
    int right = other.tableOver(all);
    int result =
        switch (operator) {
          case AND -> left & right;
          case OR -> left | right;
          default -> left ^ right;
        };
    return new BitFunction(all, result).withoutIdleInputs();
  }

  /** The truth table over other inputs. An input that is not among them counts as 0. */
  private int tableOver(int[] columns) {
    int[] weights = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      int position = Arrays.binarySearch(inputs, columns[i]);
      weights[i] = position < 0 ? 0 : 1 << position;
    }
    int result = 0;
    for (int row = 0; row < 1 << columns.length; row++) {
      int ownRow = 0;
      for (int i = 0; i < columns.length; i++) {
        ownRow += ((row >> i) & 1) * weights[i];
      }
      result |= ((table >> ownRow) & 1) << row;
    }
    return result;
  }

  private BitFunction withoutIdleInputs() {
    int[] kept = new int[inputs.length];
    int count = 0;
    for (int i = 0; i < inputs.length; i++) {
      if (dependsOn(i)) {
        kept[count++] = inputs[i];
      }
    }
    if (count == inputs.length) {
      return this;
    }
    kept = Arrays.copyOf(kept, count);
    return new BitFunction(kept, tableOver(kept));
  }

  private boolean dependsOn(int position) {
    for (int row = 0; row < 1 << inputs.length; row++) {
      if ((((table >> row) ^ (table >> (row ^ (1 << position)))) & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof BitFunction other
        && table == other.table
        && Arrays.equals(inputs, other.inputs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(inputs) + table;
  }
}
