; Two theories, neither of which can refute this alone. Arithmetic finds x = y,
; congruence then finds f(x) = f(y), and arithmetic finds the contradiction.
; EXPECT: unsat
(set-logic QF_UFLRA)
(declare-fun f (Real) Real)
(declare-const x Real)
(declare-const y Real)
(declare-const slack Real)
(assert (<= x y))
(assert (<= (+ y slack) x))
(assert (>= slack 0))
(assert (> (- (f x) (f y)) slack))
(check-sat)
