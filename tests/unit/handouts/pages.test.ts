import { pagesForEach, pagesOf, pictureAsSvg } from '@engine/handouts/pages/pages'
import { formOf, newPuzzle } from '@engine/puzzles/forms'
import { SaxesParser } from 'saxes'
import { expect, it } from 'vitest'
import { anyPlanOf, planOf, wardPlan } from '../../support/plans'
import { smallPuzzles, variantPuzzles } from '../../support/puzzles'

/** Each text of a page, with where it stands. Throws if the page is not well-formed. */
function textsOn(page: string) {
  const texts: { text: string; x: number; y: number; size: number }[] = []
  const origins = [[0, 0]]
  let open: Record<string, string> = {}
  const parser = new SaxesParser()
  parser.on('opentag', ({ attributes }) => {
    const [, x = 0, y = 0] = /translate\((\S+) (\S+)\)/.exec(attributes.transform ?? '') ?? []
    origins.unshift([origins[0][0] + Number(x), origins[0][1] + Number(y)])
    open = attributes
  })
  parser.on('text', (text) => {
    const [x, y] = [origins[0][0] + Number(open.x), origins[0][1] + Number(open.y)]
    if (open['font-size']) texts.push({ text, x, y, size: Number(open['font-size']) })
  })
  parser.on('closetag', () => ([open] = [{}, origins.shift()]))
  parser.write(page).close()
  return texts
}

const wordsOn = (page: string) => textsOn(page).map(({ text }) => text)

function expectLegible(pages: string[]) {
  const astray = pages
    .flatMap(textsOn)
    .filter(({ x, y, size }) => !(size >= 8 && x >= 0 && x <= 732 && y <= 534))
  expect(astray).toEqual([])
}

it.each([
  [30, 31, 1],
  [60, 90, 6],
])('%i people on %i days can be read off %i pages, each by itself', (people, days, count) => {
  const plan = wardPlan(people, days)
  const pages = pagesOf(plan)
  expect(pages).toHaveLength(count)
  expectLegible(pages)
  const read = pages.flatMap((page) => {
    const texts = textsOn(page)
    expect(wordsOn(page)).toEqual(expect.arrayContaining(['Ward 7', 'Night: 22:00–06:00']))
    const months = texts.filter(({ text }) => /^(Jan|Feb|Mar)$/.test(text))
    return texts.flatMap(({ text, x, y }) => {
      const name = texts.find((other) => other.y === y && plan.names.includes(other.text))
      if (!name || !/^[ELN]$/.test(text)) return []
      const day = texts.find((other) => other.x === x && /^\d+$/.test(other.text))
      return `${name.text} ${months.findLast((month) => month.x <= x)?.text} ${day?.text} ${text}`
    })
  })
  const meant = plan.names.flatMap((name, person) =>
    Array.from({ length: days }, (_, day) => {
      const [, number, month] = new Date(Date.UTC(2027, 0, 1 + day)).toUTCString().split(' ')
      return `${name} ${month} ${Number(number)} ${plan.dutyOf(person, day)[0]}`
    }).filter((line) => !line.endsWith('o')),
  )
  expect(read.sort()).toEqual(meant.sort())
})

it("a person's page has their shifts and totals, and nobody else's", () => {
  const plan = wardPlan(3, 5)
  const pages = pagesForEach(plan).map(wordsOn)
  expect(pages.map(([title]) => title)).toEqual(plan.names)
  expect(pages[0][1]).toContain('Shifts: 3 · Hours: 24 · Nights: 1 · Weekends: 1')
  expect(pages[1].filter((word) => /^(Early|Late|Night)$/.test(word))).toEqual(['Late', 'Early', 'Night'])
})

it('a group that is taller than a page goes on over the next', () => {
  const names = Array.from({ length: 120 }, (_, at) => `Guest ${at}`)
  const puzzle = newPuzzle('groups', { people: names.map((name) => ({ name })), groups: [{ name: 'Hall' }] })
  const pages = pagesOf(anyPlanOf(puzzle))
  expectLegible(pages)
  expect(pages.flatMap(wordsOn).filter((word) => word.startsWith('Guest'))).toEqual(names)
})

it('the longest names are wrapped, and stay on the page', () => {
  const long = (letter: string) => `${letter.repeat(40)} `.repeat(4).trim()
  const shifts = [...'ABCDEFGHIJKLMNOPQRST'].map((letter) => ({ name: long(letter) }))
  const puzzle = newPuzzle('roster', { title: long('W'), people: [{ name: long('M') }], shifts })
  const plan = { puzzle, values: shifts.slice(0, 7).map(({ name }) => name) }
  const pages = [...pagesOf(plan), ...pagesOf({ ...plan, view: 'Calendar' }), ...pagesForEach(plan)]
  expectLegible(pages)
  for (const letter of 'ABCDEFG') expect(pagesOf(plan).flatMap(wordsOn).join()).toContain(letter.repeat(10))
})

it('a task without a start has no bar and no times', () => {
  const words = pagesOf(planOf(smallPuzzles.schedule, { Bake: 5 })).flatMap(wordsOn)
  expect(['Bake', 'Mix'].map((name) => words.filter((word) => word === name).length)).toEqual([2, 1])
})

it.each(Object.entries({ ...smallPuzzles, ...variantPuzzles }))('%s prints in every view', (_, puzzle) => {
  for (const view of formOf(puzzle).views ?? [undefined])
    for (const plan of [anyPlanOf(puzzle), planOf(puzzle, {})]) {
      expectLegible([...pagesOf({ ...plan, view }), ...pagesForEach({ ...plan, view })])
      const svg = pictureAsSvg({ ...plan, view })
      expect(wordsOn(svg)[0]).toBe(formOf(puzzle).title)
      expect(svg).not.toMatch(/NaN|Infinity|undefined/)
    }
})
