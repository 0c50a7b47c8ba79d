; The reserved words of SMT-LIB 2.7 are quoted in models.
; EXPECT: sat
; EXPECT: ((define-fun |lambda| () Bool true) (define-fun |define-const| () Bool true) (define-fun |declare-sort-parameter| () Bool true))
(declare-const |lambda| Bool)
(declare-const |define-const| Bool)
(declare-const |declare-sort-parameter| Bool)
(assert (and |lambda| |define-const| |declare-sort-parameter|))
(check-sat)
(get-model)
