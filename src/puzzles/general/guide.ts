/** The syntax by example. */
export const GUIDE: { title: string; lines: [formula: string, meaning: string][] }[] = [
  {
    title: 'Picking',
    lines: [
      ['seat[Mary Lou]', 'One element; seat alone is all of them'],
      ['x[1,*], x[2..3, 1]', 'A row; part of a column'],
      ['age[partner[Ann]]', 'Data or a variable as an index'],
      ['seat["Jo-Ann"]', 'A name with signs or keywords'],
    ],
  },
  {
    title: 'Going through a set',
    lines: [
      ['sum(age[p] for p in People where seat[p] = 1)', 'Also min, max, count, all and any'],
      ['seat[p] != seat[q] for p, q in People where p < q', 'Each pair once'],
      ['seat[next(p)] for p in People', 'Goes round; also previous and position'],
      ['first(People), last(People), size(People)', 'The ends, and how many'],
    ],
  },
  {
    title: 'Numbers and conditions',
    lines: [
      ['sum(age * seat) - abs(x[1,1]) div 2 mod 3', 'Lists go element by element'],
      ['x = 1, x != 1, x < 1, x >= 1', 'A condition counts as 1 or 0'],
      ['seat[Ann] in (1, 3) or not x[1,1] in 2..4', 'Also and, and not in'],
      ['seat[Ann] = 1 implies x[1,1] > 2', 'Also iff'],
      ['if(seat[Ann] = 1, 10, 0)', 'One value or another'],
    ],
  },
]
