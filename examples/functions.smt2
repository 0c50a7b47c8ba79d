; Uninterpreted functions: if f has periods 3 and 5 at a, then a is a fixed point.
; EXPECT: sat
; EXPECT: unsat
(set-logic QF_UF)
(declare-sort U 0)
(declare-fun f (U) U)
(declare-const a U)
(assert (distinct (f a) a))
(assert (= (f (f (f a))) a))
(check-sat)
(assert (= (f (f (f (f (f a))))) a))
(check-sat)
