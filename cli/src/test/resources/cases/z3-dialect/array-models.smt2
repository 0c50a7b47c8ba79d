; An array with several indices keeps them in models. A row of its own needs a lambda.
; EXPECT: sat
; EXPECT: ((define-fun g () (Array Int Int Int) (store ((as const (Array Int Int Int)) 5) 1 2 6)))
; EXPECT: (lambda ((i!0 Int) (i!1 Int)) (ite (= i!0 1) 7 5))
(declare-const g (Array Int Int Int))
(assert (= g (store ((as const (Array Int Int Int)) 5) 1 2 6)))
(check-sat)
(get-model)
(eval (store g 1 ((as const (Array Int Int)) 7)) :completion true)
