; No sat follows an assertion with a lambda, or with one of Z3's additions outside its dialect.
; EXPECT: (error
; EXPECT: unknown
; EXPECT: (error
; EXPECT: unknown
; EXPECT: (error
; EXPECT: (error
; EXPECT: unknown
(push)
(assert (apply (lambda ((v Int)) false) 1))
(check-sat)
(pop)
(push)
(assert (if true false false))
(check-sat)
(pop)
(declare-const grid (Array Int Int Int))
(assert (distinct grid grid))
(check-sat)
