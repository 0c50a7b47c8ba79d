; SMT-LIB 2.7: definitions over a sort parameter build and take apart a datatype of that parameter.
; EXPECT: sat
; EXPECT: ((n 7) (p true))
; EXPECT: unsat
; EXPECT: unsat
(set-option :produce-models true)
(set-logic ALL)
(declare-sort-parameter T)
(declare-datatype Option (par (X) ((none) (some (value X)))))
(define-fun wrap ((v T)) (Option T) (some v))
(define-fun empty () (Option T) (as none (Option T)))
(define-fun present ((o (Option T))) Bool ((_ is some) o))
(define-fun or-else ((o (Option T)) (other T)) T (match o ((none other) ((some v) v))))
(define-fun flatten ((o (Option (Option T)))) (Option T) (ite (present o) (value o) (as none (Option T))))
(declare-const n Int)
(declare-const p Bool)
(declare-const o (Option Real))
(assert (= n (or-else (flatten (wrap (wrap 7))) 0)))
(assert (= p (or-else (as empty (Option Bool)) true)))
(check-sat)
(get-value (n p))
(check-sat-assuming ((and (present o) (distinct o (wrap (or-else o 0.5))))))
(check-sat-assuming ((present (as empty (Option Int)))))
