; SBV asks for the standard's responses: success after each command, and echo with its quotes.
; EXPECT: bare
; EXPECT: success
; EXPECT: success
; EXPECT: success
; EXPECT: success
; EXPECT: success
; EXPECT: sat
; EXPECT: success
; EXPECT: success
; EXPECT: ((s0 true))
; EXPECT: "quoted"
(echo "bare")
(set-option :smtlib2_compliant true)
(set-option :diagnostic-output-channel "stdout")
(set-logic ALL)
(declare-fun s0 () Bool)
(assert ((_ pbeq 2 2 1) s0 false))
(check-sat)
(set-option :pp.max_depth 4294967295)
(set-option :model.inline_def true)
(get-value (s0))
(echo "quoted")
