/**
 * The theory of finite lists: {@code (List T)}, with {@code nil}, {@code cons}, {@code head} and
 * {@code tail}.
 */
@NullMarked
package dev.entente.examples.lists;

import org.jspecify.annotations.NullMarked;
