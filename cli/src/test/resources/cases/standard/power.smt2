; A negative exponent divides 1, and the operands may be choices between numerals.
; EXPECT: sat
; EXPECT: (((** (- 1) (- 3)) (- 1)) ((** (- 2) 3) (- 8)) (p false))
; EXPECT: unsat
; EXPECT: (error
; EXPECT: (error
; EXPECT: unknown
(declare-const p Bool)
(declare-const x Int)
(assert (= (** 2 (ite p 3 4)) (+ 15 (** x 0))))
(check-sat)
(get-value ((** (- 1) (- 3)) (** (- 2) 3) p))
(check-sat-assuming ((distinct (** 0 (- 2)) (div 1 0))))
(assert (= (** x 2) 4))
(assert (> (** 10 (** 10 20)) 0))
(check-sat)
