/** The syntax by example. */
export const GUIDE: { title: string; lines: [formula: string, meaning: string][] }[] = [
  {
    title: 'Picking',
    lines: [
      ['seat, seat[Mary Lou]', 'All elements; one'],
      ['x[1,*], x[2..3, 1]', 'A row; part of a column'],
      ['x[1, seat[Ann]]', 'A variable as an index'],
      ['seat["Jo-Ann"]', 'A name with signs in it'],
    ],
  },
  {
    title: 'Going through a set',
    lines: [
      ['sum(age[p] for p in People)', 'Also min and max'],
      ['count(seat = 1)', 'Also all and any'],
      ['p for p in People where age[p] > 9', 'Only some members'],
      ['seat[next(p)] for p in People', 'Also previous, position'],
      ['first(People), size(People)', 'Also last'],
    ],
  },
  {
    title: 'Numbers and conditions',
    lines: [
      ['abs(2 * x - 1) div 2 mod 3', 'Element by element'],
      ['x = 1 or not (x != 2 and x <= 3)', 'True and yes count as 1'],
      ['£2.50 * seat[Ann] + 0.75', 'Money and decimals are exact'],
      ['seat[Ann] in (1, 3..4)', 'Also not in'],
      ['seat[Ann] = 1 implies x > 2', 'Also iff'],
      ['if(seat[Ann] = 1, 10, 0)', 'One value or another'],
    ],
  },
]
