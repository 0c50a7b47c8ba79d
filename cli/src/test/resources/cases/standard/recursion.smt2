; A group of definitions may call the earlier ones. True recursion counts as a refused assertion.
; EXPECT: sat
; EXPECT: (((g 1) 4))
; EXPECT: (error
; EXPECT: unknown
(define-funs-rec ((f ((a Int)) Int) (g ((f Int)) Int) (c () Int)) ((+ a 1) (* 4 f) (f (g 1))))
(assert (= c 5))
(check-sat)
(get-value ((g 1)))
(define-fun-rec h ((a Int)) Int (+ 1 (h a)))
(check-sat)
