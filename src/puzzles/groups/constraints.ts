import {
  allDifferent,
  and,
  compare,
  count,
  max,
  member,
  min,
  minus,
  not,
  or,
  sum,
  truth,
} from '../../csp/build'
import { excess } from '../../csp/degree'
import { domainOf } from '../../csp/domain'
import type { Constraint, Term } from '../../csp/model'
import { limitsOf, relationOf } from '../rules/bound'
import type { NameLists } from '../rules/name-list'
import { measured, type Asked } from '../rules/wish'
import { rankFinder } from './choices'
import type { GroupsCase } from './schema'
import { pairsOf, type Seating } from './seating'

const howMany = (tests: readonly Constraint[]): Term => sum(tests.map(truth))

const spreadOf = (terms: readonly Term[]): Term => minus(max(terms), min(terms))

/** Makes the function that says what a case asks. Every round has constraints of its own. */
export function constraintMaker(seating: Seating, lists: NameLists): (rule: GroupsCase) => Asked | Asked[] {
  const { puzzle, rounds, groupOf } = seating
  const [everyone, allGroups] = [[...puzzle.people.keys()], [...puzzle.groups.keys()]]
  const rankOf = rankFinder(puzzle)

  const friendsOf = (person: number): number[] =>
    [...new Set(puzzle.people[person].friends)]
      .map((id) => lists.people.positionOf(id))
      .filter((friend) => friend !== person)

  const companyOf = (person: number, others: readonly number[], round: number): Constraint[] =>
    others.filter((other) => other !== person).map((other) => seating.meet(person, other)[round])

  const meetingsIn = (round: number, these: number[], those: number[]): Constraint[] =>
    pairsOf(these, those).map((pair) => seating.meet(...pair)[round])

  function evenly(people: number[], groups: number[], spread: number, round: number): Asked {
    const members = groups.map((group) => seating.members(people, group, round))
    const gap = spreadOf(members.map(howMany))
    const miss = (): Term => excess(minus(gap, spread))
    if (groups.length < allGroups.length) return measured(compare(gap, '<=', spread), miss)
    // Some group has the average or more, and some the average or less. That bounds them all.
    const average = people.length / groups.length
    const limits = { min: Math.max(Math.ceil(average) - spread, 0), max: Math.floor(average) + spread }
    if (spread === 1) [limits.min, limits.max] = [Math.floor(average), Math.ceil(average)]
    const sizes = members.map((tests) => count(tests, limits))
    return measured(and(spread <= 1 ? sizes : [...sizes, compare(gap, '<=', spread)]), miss)
  }

  function balanced(groups: number[], spread: number, round: number): Asked {
    const totals = groups.map((group) => seating.scoreOf(group, round))
    const gap = spreadOf(totals)
    const miss = (): Term => excess(minus(gap, spread))
    if (groups.length < allGroups.length) return measured(compare(gap, '<=', spread), miss)
    const average = puzzle.people.reduce((total, { score = 0 }) => total + score, 0) / groups.length
    const nearAverage = totals.flatMap((total) => [
      compare(total, '>=', Math.ceil(average) - spread),
      compare(total, '<=', Math.floor(average) + spread),
    ])
    return measured(and([...nearAverage, compare(gap, '<=', spread)]), miss)
  }

  function noneOrEnough(members: Constraint[], least: number, most: number): Asked {
    const size = howMany(members)
    return measured(
      and([count(members, { max: most }), or([not(or(members)), count(members, { min: least })])]),
      () => min([size, excess(minus(least, size), minus(size, most))]),
    )
  }

  function topChoice(person: number, amount: number, round: number): Asked {
    const listed = Math.min(amount, puzzle.people[person].choices.length)
    const others = allGroups.filter((group) => rankOf(person, group) > listed)
    const tests = others.map((group) => seating.isIn(person, group, round))
    return measured(not(member(groupOf[person][round], domainOf(others))), () =>
      sum(
        tests.map(truth),
        others.map((group) => Math.max(rankOf(person, group) - amount, 1)),
      ),
    )
  }

  return (rule) => {
    switch (rule.kind) {
      case 'size':
      case 'limit': {
        const who = rule.kind === 'size' ? rule.who : everyone
        const limits = limitsOf(rule.bound, rule.amount)
        return rounds.map((round) => count(seating.members(who, rule.group, round), limits))
      }
      case 'quorum':
        return rounds.map((round) =>
          noneOrEnough(seating.members(rule.who, rule.group, round), rule.least, rule.most),
        )
      case 'used':
        return rounds.map((round) =>
          count(
            rule.groups.map((group) => or(seating.members(everyone, group, round))),
            limitsOf(rule.bound, rule.amount),
          ),
        )
      case 'even':
        return rounds.map((round) => evenly(rule.people, rule.groups, rule.spread, round))
      case 'mix': {
        const tagged = lists.people.positionsOf([{ tag: lists.tags.items[rule.tag].name }])
        return rounds.map((round) => evenly(tagged, rule.groups, rule.spread, round))
      }
      case 'balance':
        return rounds.map((round) => balanced(rule.groups, rule.spread, round))
      case 'score': {
        const [each, total] = rule.measure === 'a total' ? [0, rule.amount] : [rule.amount, 0]
        return rounds.map((round) =>
          compare(seating.scoreOf(rule.group, round, each), relationOf(rule.bound), total),
        )
      }
      case 'together':
        return rule.rounds.map((round) =>
          measured(and(companyOf(rule.people[0], rule.people, round)), () =>
            howMany(meetingsIn(round, rule.people, rule.people).map(not)),
          ),
        )
      case 'apart':
        return rule.rounds.map((round) => allDifferent(rule.people.map((person) => groupOf[person][round])))
      case 'separate':
        return rule.rounds.map((round) => count(meetingsIn(round, rule.people, rule.others), { max: 0 }))
      case 'company':
        return rounds.map((round) =>
          count(companyOf(rule.person, rule.others, round), limitsOf(rule.bound, rule.amount)),
        )
      case 'friends':
        return friendsOf(rule.person).flatMap((friend) => seating.meet(rule.person, friend))
      case 'friend': {
        const friends = friendsOf(rule.person)
        const least = Math.min(rule.amount, friends.length)
        return rounds.map((round) => count(companyOf(rule.person, friends, round), { min: least }))
      }
      case 'avoid':
        return rule.first === rule.person ? [] : seating.meet(rule.first, rule.person).map(not)
      case 'place':
        return rule.rounds.map((round) => {
          const isThere = member(groupOf[rule.person][round], domainOf(rule.groups))
          return rule.verb === 'be' ? isThere : not(isThere)
        })
      case 'choice':
        return rounds.map((round) => topChoice(rule.person, rule.amount, round))
      case 'meet':
        return pairsOf(rule.people, rule.others).map((pair) =>
          count(seating.meet(...pair), limitsOf(rule.bound, rule.amount)),
        )
      case 'visits':
        return count(
          rounds.map((round) => seating.isIn(rule.person, rule.group, round)),
          limitsOf(rule.bound, rule.amount),
        )
    }
  }
}
