package dev.entente.smtlib.reading;

/** The kinds of token, as in section 3.1 of the SMT-LIB 2.6 standard. */
enum Token {
  OPEN,
  CLOSE,
  SYMBOL,
  KEYWORD,
  NUMERAL,
  DECIMAL,
  STRING,
  /** A binary or hexadecimal literal. */
  BITS,
  /** Characters that make no token. */
  INVALID,
  END
}
