import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'

const puzzle = {
  format: 'clausework-puzzle',
  version: 1,
  form: 'general',
  variables: [{ name: 'x[2]', values: '0..1' }],
  rules: [{ id: 'ones', kind: 'compare', left: 'x', relation: 'equal to', right: '1' }],
  wishes: [{ rule: 'ones', weight: 5 }],
}

it('every listed solution says which wishes it gives up, and what that costs', async () => {
  const { events } = await ask('enumerate', {
    source: { file: { name: 'a.cwp', content: JSON.stringify(puzzle) } },
  })
  expect(events).toHaveLength(4)
  for (const { values, objective, givenUp } of events) {
    const times = values.filter((value) => value === 0).length
    expect(objective).toBe(5 * times)
    const wish = { label: 'x should be equal to 1', times, cost: 5 * times }
    const cells = ['x[1]', 'x[2]'].filter((_, i) => values[i] === 0)
    expect(givenUp).toEqual(
      times > 0 ? [{ ...wish, cases: [{ ...wish, rule: 'ones', key: {}, cells }] }] : [],
    )
  }
})
