; A divisor or factor with few possible values is linear in each case, zero included.
; EXPECT: sat
; EXPECT: ((p false) (q true) (y 7) (r 3.0))
; EXPECT: sat
(declare-const p Bool)
(declare-const q Bool)
(declare-const y Int)
(declare-const r Real)
(define-fun n () Int (+ 1 (ite p 1 0) (ite q 2 0)))
(assert (and (= (* n y) 21) (= (mod y n) 1) (= (div y n) 2) (= (/ r n) 1.0)))
(check-sat)
(get-value (p q y r))
(check-sat-assuming ((= (div y (ite p 1 0)) 99)))
