// A second statement of the rules of groups and of fixtures, written from their wording.
import { newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { outBy, pairsIn, total, upTo } from './plain'
import { bound, pick, rule } from './random-rules'

const gapIn = (numbers) => Math.max(...numbers) - Math.min(...numbers)
const orAll = (picked, all) =>
  picked.length > 0 ? picked.map(typeof all[0] === 'number' ? Number : String) : all
/** None stand for all, which is the usual case. */
const someOf = (...names) => fc.oneof(fc.constant([]), fc.subarray(names))

const PEOPLE = [
  { name: 'a', tags: ['x'], score: 5, friends: ['b', 'c'] },
  { name: 'b', tags: ['x', 'y'], score: 2, friends: ['a'] },
  { name: 'c', tags: ['y'], score: 1 },
  { name: 'd', tags: ['x'] },
]

function groupsOver(roundCount: number, groupNames: string[], choices: string[][]) {
  const people = PEOPLE.map((person, i) => ({ friends: [], ...person, choices: choices[i] ?? [] }))
  const names = people.map(({ name }) => name)
  const [who, where, when] = [names, groupNames, upTo(roundCount, 1).map(String)].map((list) =>
    someOf(...list),
  )
  const [amount, spread] = [fc.nat(3), fc.nat(2)]
  const rowOf = (name) => people.find((person) => person.name === name)!
  const unlisted = 1 + Math.max(0, ...choices.map(({ length }) => length))
  const rankOf = (name, group) => rowOf(name).choices.indexOf(group) + 1 || unlisted

  return {
    form: 'groups',
    data: { rounds: roundCount, people, groups: groupNames.map((name) => ({ name })) },
    rules: [
      rule('size', { group: where, bound, amount, who }),
      rule('quorum', { group: where, least: amount, most: amount, who }),
      rule('used', { bound, amount, groups: where }),
      rule('even', { people: who, groups: where, spread }),
      rule('mix', { tag: someOf('x', 'y'), groups: where, spread }),
      rule('balance', { groups: where, spread: fc.nat(5) }),
      rule('score', { group: where, measure: pick('a total', 'an average'), bound, amount }),
      rule('together', { people: who, rounds: when }),
      rule('apart', { people: who, rounds: when }),
      rule('separate', { people: who, others: who, rounds: when }),
      rule('company', { person: who, bound, amount, others: who }),
      rule('friends', { person: who }),
      rule('friend', { person: who, amount }),
      rule('place', { person: who, verb: pick('be', 'not be'), groups: where, rounds: when }),
      rule('choice', { person: who, amount: pick(1, 2, 3) }),
      rule('meet', { people: who, others: who, bound, amount: fc.nat(2) }),
      rule('visits', { person: who, group: where, bound, amount: fc.nat(2) }),
    ],
    read: (cells) => (name, round) => cells[roundCount > 1 ? `${name} round ${round}` : name],
    base: (at) =>
      total(
        names
          .filter((name) => rowOf(name).choices.length > 0)
          .flatMap((name) => upTo(roundCount, 1).map((round) => rankOf(name, at(name, round)))),
      ),
    misses({ kind, bound, amount, spread, ...rule }, at, per?) {
      if (/together|apart|separate/.test(kind) && rule.people.length === 0) return []
      if (per === 'unit squared' && /company|friend|choice/.test(kind))
        return orAll(rule.person, names).map((name) =>
          total(
            this.misses({ kind, bound, amount, ...rule, person: [name] }, at).map((miss) =>
              Math.max(miss, 0),
            ),
          ),
        )
      const these = orAll(rule.who ?? rule.people ?? rule.person ?? [], names)
      const those = orAll(rule.others ?? [], names)
      const groups = orAll(rule.group ?? rule.groups ?? [], groupNames)
      const rounds = orAll(rule.rounds ?? [], upTo(roundCount, 1))
      const across = pairsIn(names).filter(
        ([a, b]) => (these.includes(a) && those.includes(b)) || (these.includes(b) && those.includes(a)),
      )
      const times = (test) => outBy(rounds.filter(test).length, bound, amount)
      if (kind === 'meet') return across.map(([a, b]) => times((round) => at(a, round) === at(b, round)))
      if (kind === 'visits')
        return these.flatMap((name) => groups.map((group) => times((round) => at(name, round) === group)))

      return rounds.flatMap((round) => {
        const meet = ([a, b]: string[]) => a !== b && at(a, round) === at(b, round)
        const company = (name, others) => others.filter((other) => meet([name, other])).length
        const members = groups.map((group) => these.filter((name) => at(name, round) === group))
        const sizes = members.map(({ length }) => length)
        const scores = members.map((all) => all.flatMap((name) => rowOf(name).score ?? []))
        const tagged = (tag) => members.map((all) => total(all.map((name) => rowOf(name).tags.includes(tag))))
        return {
          size: () => sizes.map((size) => outBy(size, bound, amount)),
          quorum: () => sizes.map((size) => Math.min(size, Math.max(rule.least - size, size - rule.most))),
          used: () => outBy(total(sizes.map(Boolean)), bound, amount),
          even: () => gapIn(sizes) - spread,
          mix: () => orAll(rule.tag, ['x', 'y']).map((tag) => gapIn(tagged(tag)) - spread),
          balance: () => gapIn(scores.map(total)) - spread,
          score: () =>
            scores.map((all) =>
              outBy(total(all), bound, amount * (rule.measure === 'a total' ? 1 : all.length)),
            ),
          together: () => pairsIn(these).filter((pair) => !meet(pair)).length,
          apart: () => total(sizes.map((size) => Math.max(size - 1, 0))),
          separate: () => across.filter(meet).length,
          company: () => these.map((name) => outBy(company(name, those), bound, amount)),
          friends: () =>
            these.flatMap((name) => rowOf(name).friends.map((other) => Number(!meet([name, other])))),
          friend: () =>
            these.map(
              (name) => Math.min(amount, rowOf(name).friends.length) - company(name, rowOf(name).friends),
            ),
          place: () => these.map((name) => Number(groups.includes(at(name, round)) !== (rule.verb === 'be'))),
          choice: () =>
            these.map((name) => {
              const [{ choices }, group] = [rowOf(name), at(name, round)]
              const isMet = choices.length === 0 || choices.slice(0, amount).includes(group)
              return isMet ? 0 : Math.max(rankOf(name, group) - amount, 1)
            }),
        }[kind]()
      })
    },
  }
}

/** The matches of a solution, from the names and values of its cells. */
export const matchesIn = (cells) =>
  Object.keys(cells).flatMap((name) => {
    const [, first, link, second] = /^(\w+) (v|and) (\w+)(?: 2)?$/.exec(name) ?? []
    if (!link) return []
    const home = link === 'v' ? first : cells[`${name} host`]
    return { home, away: home === first ? second : first, round: Number(cells[name]) }
  })

export function fixtureMisses(
  { kind, bound, amount, ...rule },
  matches,
  { teams: rows, meetings, rounds: count },
) {
  const names = rows.map(({ name }) => name)
  const teams = orAll(rule.team ?? [], names)
  const rounds = orAll(rule.rounds ?? rule.round ?? [], upTo(count, 1))
  const played = (team, words, some, others = names) =>
    matches.filter(({ home, away, round }) => {
      const [isHome, isAway] = [
        home === team && others.includes(away),
        away === team && others.includes(home),
      ]
      const side = /at home or away/.test(words) ? '' : /home|host|away/.exec(words)?.[0]
      return some.includes(round) && (side ? (side === 'away' ? isAway : isHome) : isHome || isAway)
    }).length
  const eachTeamAndRound = (miss) => teams.flatMap((team) => rounds.flatMap((round) => miss(team, round)))
  const hosted = (hosts, round) => total(hosts.map((team) => played(team, 'home', [round])))
  const eachPair = (miss) =>
    pairsIn(names).flatMap((pair) =>
      miss(
        matches.flatMap(({ home, away, round }) => (pair.includes(home) && pair.includes(away) ? round : [])),
      ),
    )
  const stages = upTo(meetings, 1).map((stage) =>
    upTo(count, 1).filter((round) => Math.floor(((round - 1) * meetings) / count) === stage - 1),
  )
  const defies = (isSo) => Number(Boolean(isSo) === rule.verb.startsWith('not'))
  return {
    busy: () => eachTeamAndRound((team, round) => played(team, '', [round]) - amount),
    balance: () =>
      teams.map(
        (team) => Math.abs(played(team, 'home', rounds) - played(team, 'away', rounds)) - rule.spread,
      ),
    run: () =>
      eachTeamAndRound((team, last) =>
        rule.state.split(', or').map((state) => {
          const isSo = (round) => round > 0 && played(team, state, [round]) > 0 !== state.includes('without')
          return Number(upTo(amount + 1, 1).every((back) => isSo(last + 1 - back)))
        }),
      ),
    load: () =>
      teams.map((team) =>
        outBy(played(team, rule.side, rounds, orAll(rule.opponents, names)), bound, amount),
      ),
    venue: () =>
      [...new Set(rows.flatMap(({ venue }) => venue || []))].flatMap((venue) => {
        const hosts = rows.filter((row) => row.venue === venue).map(({ name }) => name)
        return rounds.map((round) => hosted(hosts, round) - amount)
      }),
    pair: () =>
      rounds.map((round) => {
        const [first, second] = [rule.first, rule.second].map((team) => hosted([team], round) > 0)
        return Number(rule.how === 'never be' ? first && second : first !== second)
      }),
    total: () => rounds.map((round) => outBy(hosted(orAll(rule.hosts, names), round), bound, amount)),
    request: () => eachTeamAndRound((team, round) => defies(played(team, rule.verb, [round]))),
    match: () => [defies(played(rule.first, rule.verb, rounds, [rule.second]))],
    stages: () =>
      eachPair((met) =>
        Number(stages.some((stage) => met.filter((round) => stage.includes(round)).length !== 1)),
      ),
    mirror: () =>
      eachPair((met) => {
        const places = stages.map((stage) =>
          stage.flatMap((round, i) => (met.includes(round) ? i : [])).join(),
        )
        return Number(new Set(places).size > 1)
      }),
    gap: () => eachPair((met) => pairsIn(met).map(([a, b]) => amount - Math.abs(a - b))),
  }[kind]()
}

function fixturesOf(names: string[], meetings: number, rounds: number) {
  const data = { meetings, rounds, teams: names.map((name, i) => ({ name, venue: i < 2 ? 'Inn' : '' })) }
  const [who, one, when] = [someOf(...names), pick(...names), someOf(...upTo(rounds, 1).map(String))]
  const amount = fc.nat(2)
  const verbs = (...plain) => pick(...plain, ...plain.map((verb) => `not ${verb}`))
  return {
    form: 'fixtures',
    data,
    rules: [
      rule('busy', { team: who, amount }),
      rule('balance', { team: who, rounds: when, spread: amount }),
      rule('run', {
        team: who,
        amount: pick(1, 2),
        state: pick('at home, or away', 'at home', 'away', 'with a fixture', 'without a fixture'),
      }),
      rule('load', {
        team: who,
        bound,
        amount,
        side: pick('at home', 'away', 'at home or away'),
        opponents: who,
        rounds: when,
      }),
      rule('venue', { amount, round: when }),
      rule('pair', { first: one, second: one, how: pick('never be', 'always be') }),
      rule('total', { bound, amount, hosts: who, round: when }),
      rule('request', { team: who, verb: verbs('play', 'play at home', 'play away'), round: when }),
      rule('match', { first: one, verb: verbs('play', 'host'), second: one, rounds: when }),
      rule('stages'),
      rule('mirror'),
      rule('gap', { amount: pick(1, 2, 3) }),
    ],
    read: matchesIn,
    base: () => 0,
    misses: (rule, matches) => fixtureMisses(rule, matches, data),
  }
}

export const SETTINGS = {
  'groups by choice': groupsOver(1, ['P', 'Q', 'R'], [['Q', 'P'], ['R'], ['Q', 'R']]),
  'groups over rounds': groupsOver(2, ['P', 'Q'], []),
  'a single round robin': fixturesOf(['A', 'B', 'C'], 1, 3),
  'a double round robin': fixturesOf(['A', 'B', 'C'], 2, 2),
  'three meetings': fixturesOf(['A', 'B'], 3, 5),
}

/** An entry is a rule with a `cost`, which is a weight and how it is paid if the rule is a wish. */
export function checkerOf(setting: string) {
  const { form, data, rules, read, base } = SETTINGS[setting]
  const wish = fc.record({ weight: pick(1, 3), per: pick('case', 'unit', 'unit squared') })
  const puzzleOf = (entries) =>
    newPuzzle(form, {
      ...data,
      rules: entries.map(({ rule }, i) => ({ id: `r${i}`, ...rule })),
      wishes: entries.flatMap(({ cost }, i) => (cost ? { rule: `r${i}`, ...cost } : [])),
    })
  const priceOf = (miss, { weight, per } = { weight: Infinity, per: 'case' }) =>
    miss <= 0 ? 0 : weight * { case: 1, unit: miss, 'unit squared': miss ** 2 }[per]
  /** Infinite if a rule is broken. */
  const costOf = (entries, cells) =>
    base(read(cells)) +
    total(
      entries.flatMap(({ rule, cost }) =>
        SETTINGS[setting].misses(rule, read(cells), cost?.per).map((miss) => priceOf(miss, cost)),
      ),
    )
  return { rules, wish, puzzleOf, costOf }
}

/** A solution of `solutionsOf`, as values by name. */
export const cellsOf = ({ cells }) => Object.fromEntries(cells.map((cell) => cell.split('=')))
