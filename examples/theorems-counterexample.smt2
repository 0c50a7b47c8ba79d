; Every Nelson-Oppen proof of this has one branch, and every run of Strategy 1 has more.
; Arithmetic entails a = b or c = d, and the functions make each imply the other.
; EXPECT: sat
(set-logic QF_UFLIA)
(declare-fun f (Int) Int)
(declare-fun g (Int) Int)
(declare-const a Int)
(declare-const b Int)
(declare-const c Int)
(declare-const d Int)
(assert (and (>= a b) (>= c d) (<= (+ (- a b) (- c d)) 1)))
(assert (and (= (f a) c) (= (f b) d) (= (g c) a) (= (g d) b)))
(check-sat)
