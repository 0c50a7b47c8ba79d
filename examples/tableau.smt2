; A small refutation, for entente lab trace and entente lab tree --tableau.
; EXPECT: unsat
(set-logic QF_UF)
(declare-sort U 0)
(declare-fun f (U) U)
(declare-const a U)
(declare-const b U)
(declare-const c U)
(declare-const p Bool)
(assert (or (= a b) (= a c)))
(assert (or p (distinct (f a) (f b))))
(assert (or (not p) (= b c)))
(assert (distinct (f a) (f c)))
(check-sat)
