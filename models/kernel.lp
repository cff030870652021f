\ attractor model, format 1
\ model: kernel
\ length: 12
\ text-hash: e793e878e9d1fcb59c2c0e87cacd009c
\ sharp: false
\ circular: false
\ rows: 7
\ columns: 6
\ positions: 2-5 10-11
\ offset: 3
\ forced: 6 9 12
\ end of fields
\ A minimum string attractor as a minimum set cover.
\ Rows are the substrings that the reduction rules leave.
\ Variable i is the i-th of the positions listed above, counted from 1.
\ A row holds the variables that lie inside an occurrence of its substring.
\ The attractor is the chosen positions and the forced ones, so its size is
\ the objective value plus the offset.
\ Row 1 is "t" at position 2.
\ Row 2 is "ta" at position 2.
\ Row 3 is "a" at position 3.
\ Row 4 is "at" at position 3.
\ Row 5 is "ti" at position 4.
\ Row 6 is "i" at position 5.
\ Row 7 is "ia" at position 10.
Minimize
 size: x1 + x2 + x3 + x4 + x5 + x6
Subject To
 r1: x1 + x3 >= 1
 r2: x1 + x2 >= 1
 r3: x2 + x6 >= 1
 r4: x2 + x3 >= 1
 r5: x3 + x4 >= 1
 r6: x4 + x5 >= 1
 r7: x5 + x6 >= 1
Binary
 x1 x2 x3 x4 x5 x6
End
