% One queen in each row; q[r] is its column.
include "all_different.mzn";

int: n = 6;
array[1..n] of var 1..n: q;

constraint all_different(q);
constraint all_different([q[r] + r | r in 1..n]);
constraint all_different([q[r] - r | r in 1..n]);

solve satisfy;

output [if fix(q[r]) = c then "Q" else "." endif ++ if c = n then "\n" else " " endif | r, c in 1..n];
