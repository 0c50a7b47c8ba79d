; a refused recursive definition may be inconsistent, and a global one outlives pop and reset-assertions
; EXPECT: (error
; EXPECT: unknown
; EXPECT: unknown
; EXPECT: sat
(set-option :global-declarations true)
(push 1)
(define-fun-rec w () Int (+ w 1))
(pop 1)
(check-sat)
(reset-assertions)
(check-sat)
(reset)
(check-sat)
