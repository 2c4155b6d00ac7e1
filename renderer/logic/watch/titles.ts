export const ALGORITHM_TITLES = {
  dpll: 'DPLL',
  cdcl: 'CDCL',
  naive: 'Naive backtracking',
  dp: 'Davis–Putnam',
  resolution: 'Resolution by hand',
  'two-sat': '2-SAT',
  horn: 'Horn marking',
}

export const BRANCHING_TITLES = {
  'in-order': 'In order',
  dlis: 'DLIS',
  'jeroslow-wang': 'Jeroslow–Wang',
  vsids: 'VSIDS',
  'by-hand': 'By hand',
}

export const RULE_TITLES = { tautology: 'Tautology', unit: 'Unit', pure: 'Pure literal' }
