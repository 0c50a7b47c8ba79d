; Integers: pay 43 with coins of 6, 9 and 20, which cannot be done, and then 47.
; EXPECT: unsat
; EXPECT: sat
; EXPECT: ((twenties 1))
(set-option :produce-models true)
(set-logic QF_LIA)
(declare-const sixes Int)
(declare-const nines Int)
(declare-const twenties Int)
(assert (and (>= sixes 0) (>= nines 0) (>= twenties 0)))
(define-fun pays ((sum Int)) Bool (= (+ (* 6 sixes) (* 9 nines) (* 20 twenties)) sum))
(define-const pays-43 Bool (pays 43))
(define-const pays-47 Bool (pays 47))
(check-sat-assuming (pays-43))
(check-sat-assuming (pays-47))
(get-value (twenties))
