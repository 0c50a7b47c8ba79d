; Liquid Fixpoint asks for the version, and opens with definitions that it may never use.
; EXPECT: (:version "4.13.0")
; EXPECT: unsat
; EXPECT: (error
; EXPECT: unknown
(get-info :version)
(set-option :smt.mbqi false)
(define-fun SMTLIB_OP_DIV ((x Int) (y Int)) Int (div x y))
(define-sort Str () String)
(define-fun strLen ((s Str)) Int (str.len s))
(define-fun cup ((s (Array Int Bool)) (t (Array Int Bool))) (Array Int Bool) ((_ map or) s t))
(declare-fun len () Int)
(declare-fun text () Str)
(push 1)
(assert (not (<= (* 2 (SMTLIB_OP_DIV (as len Int) 2)) len)))
(check-sat)
(pop 1)
(assert (< (strLen text) 0))
(check-sat)
