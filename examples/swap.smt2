; Arrays: swapping two cells twice gives the array back.
; EXPECT: unsat
(set-logic QF_AX)
(declare-sort Index 0)
(declare-sort Element 0)
(define-sort Memory () (Array Index Element))
(define-fun swap ((m Memory) (i Index) (j Index)) Memory
  (store (store m i (select m j)) j (select m i)))
(declare-const memory Memory)
(declare-const i Index)
(declare-const j Index)
(assert (distinct (swap (swap memory i j) i j) memory))
(check-sat)
