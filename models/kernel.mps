* attractor model, format 1
* model: kernel
* length: 12
* text-hash: e793e878e9d1fcb59c2c0e87cacd009c
* sharp: false
* circular: false
* rows: 7
* columns: 6
* positions: 2-5 10-11
* offset: 3
* forced: 6 9 12
* end of fields
* A minimum string attractor as a minimum set cover.
* Rows are the substrings that the reduction rules leave.
* Variable i is the i-th of the positions listed above, counted from 1.
* A row holds the variables that lie inside an occurrence of its substring.
* The attractor is the chosen positions and the forced ones, so its size is
* the objective value plus the offset.
* Row 1 is "t" at position 2.
* Row 2 is "ta" at position 2.
* Row 3 is "a" at position 3.
* Row 4 is "at" at position 3.
* Row 5 is "ti" at position 4.
* Row 6 is "i" at position 5.
* Row 7 is "ia" at position 10.
NAME          cover
ROWS
 N  size
 G  r1
 G  r2
 G  r3
 G  r4
 G  r5
 G  r6
 G  r7
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x1        size      1
    x1        r1        1
    x1        r2        1
    x2        size      1
    x2        r2        1
    x2        r3        1
    x2        r4        1
    x3        size      1
    x3        r1        1
    x3        r4        1
    x3        r5        1
    x4        size      1
    x4        r5        1
    x4        r6        1
    x5        size      1
    x5        r6        1
    x5        r7        1
    x6        size      1
    x6        r3        1
    x6        r7        1
    MARKER    'MARKER'                 'INTEND'
RHS
    rhs       r1        1
    rhs       r2        1
    rhs       r3        1
    rhs       r4        1
    rhs       r5        1
    rhs       r6        1
    rhs       r7        1
BOUNDS
 UP bound     x1        1
 UP bound     x2        1
 UP bound     x3        1
 UP bound     x4        1
 UP bound     x5        1
 UP bound     x6        1
ENDATA
