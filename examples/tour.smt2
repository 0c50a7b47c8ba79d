; The formula that docs/tour.md follows through the solver.
; EXPECT: sat
; EXPECT-ANY
(declare-const x Real)
(declare-const y Real)
(declare-const z Real)
(declare-fun f (Real) Real)
(assert (<= x y))
(assert (or (<= (+ y z) x) (< y x)))
(assert (>= z 0))
(assert (or (distinct (f x) (f y)) (> (+ x y) 5)))
(check-sat)
(get-model)
