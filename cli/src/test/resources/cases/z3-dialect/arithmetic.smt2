; rem has the sign of its divisor, ^ is a power of reals, and weights may be negative.
; EXPECT: sat
; EXPECT: (((rem (- 7) 2) 1) ((rem 7 (- 2)) (- 1)) ((^ 2 (- 2)) (/ 1.0 4.0)) ((^ 2 (- 4 1)) 8))
; EXPECT: (((+ p q 0.5) (/ 3.0 2.0)) ((if q p 2) 2) ((iff p q) false) ((div 7.5 p) 7))
; EXPECT: (error
(declare-const p Bool)
(declare-const q Bool)
(assert ((_ pble -1 -2 2) p q))
(assert (and ((_ pbeq 3 3 4) p q) ((_ pbge 1.5 1.5 1) p q) ((_ at-least 1) p q)))
(check-sat)
(get-value ((rem (- 7) 2) (rem 7 (- 2)) (^ 2 (- 2)) (^ 2 (- 4 1))))
(get-value ((+ p q 0.5) (if q p 2) (iff p q) (div 7.5 p)))
(eval ((_ pble 1 1) p q))
