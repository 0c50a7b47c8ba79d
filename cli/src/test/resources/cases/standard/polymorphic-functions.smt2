; Each use of a polymorphic function picks an instance. An assertion over all sorts is refused.
; EXPECT: sat
; EXPECT: (((twice 1) 3) ((twice true) false) ((select (fill (pick true 1 2.5)) 0) 1.0))
; EXPECT: unsat
; EXPECT: (error
; EXPECT: (error
; EXPECT: unknown
(declare-sort-parameter A)
(declare-sort-parameter B)
(declare-fun f (A) A)
(declare-const none A)
(define-fun twice ((a B)) B (f (f a)))
(define-fun pick ((c Bool) (a A) (b A)) A (ite c a b))
(define-fun fill ((a A)) (Array Int A) ((as const (Array Int A)) a))
(define-fun isNone ((b B)) Bool (= (pick true b b) (as none B)))
(assert (and (= (f 1) 2) (= (f 2) 3) (not (f true)) (not (f false)) (isNone 4)))
(check-sat)
(get-value ((twice 1) (twice true) (select (fill (pick true 1 2.5)) 0)))
(check-sat-assuming ((distinct (as none Int) 4)))
(get-value (none))
(assert (distinct (as none A) (f (as none A))))
(check-sat)
