; Kind 2 limits one check with a tactic. An option that Z3 lacks too is still unsupported.
; EXPECT: sat
; EXPECT: ((x 1))
; EXPECT: 9000
; EXPECT: unsupported
(set-option :smt.core.minimize true)
(set-option :timeout 9000)
(set-logic AUFLIRA)
(declare-sort FArray 2)
(declare-fun x () Int)
(assert (< 0 x 2))
(check-sat-using (try-for smt 5000))
(get-value (x))
(get-option :timeout)
(set-option :no-such-option true)
