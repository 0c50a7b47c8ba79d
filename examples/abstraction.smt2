; A counter steps up or is cleared. What can be said of its sign before and after?
; EXPECT: sat
(set-logic QF_LIA)
(declare-const x Int)
(declare-const next Int)
(declare-const cleared Bool)
(define-fun was-negative () Bool (< x 0))
(define-fun is-negative () Bool (< next 0))
(assert (or (and cleared (= next 0)) (= next (+ x 1))))
(check-sat)
