import { bound } from '../rules/bound'
import { each, number, one, option, some } from '../rules/fields'
import { headcount, quantity, type Scale } from '../rules/wish'

const everyone = each('people', { all: 'Everyone' })
const eachGroup = each('groups', { all: 'Each group' })
const allGroups = some('groups', { all: 'the groups' })
const ofAnyKind = some('people', { all: 'of any kind', prefix: 'from among ', quiet: true })
const everyRound = some('rounds', { all: 'in every round', prefix: 'in ', quiet: true })
const picked = some('people', { all: 'The people you pick', needsPicking: true })
const people = headcount('person', 'people')

/** So that a rising cost does not let the same person miss out in every round. */
const overRounds = (scale: Scale): Scale => ({ ...scale, addsUp: true })

export const groupsKinds = {
  size: {
    title: 'Size, or a quota',
    keywords: 'seats capacity places maximum minimum tag leader each table team',
    sentence: '{group} must have {bound} {amount} member(s) {who}',
    fields: { group: eachGroup, bound, amount: number(1), who: ofAnyKind },
    scale: people,
  },
  quorum: {
    title: 'Nobody, or enough',
    keywords: 'size empty unused cancelled alone only one range between',
    sentence: '{group} must have nobody, or {least} to {most} member(s) {who}',
    fields: { group: eachGroup, least: number(2), most: number(3), who: ofAnyKind },
    scale: people,
  },
  used: {
    title: 'Groups in use',
    keywords: 'fewest number of tables empty',
    sentence: 'People must be placed in {bound} {amount} group(s) {groups}',
    fields: {
      bound,
      amount: number(1),
      groups: some('groups', { all: 'of any kind', prefix: 'out of ', quiet: true }),
    },
    scale: quantity('group'),
  },
  even: {
    title: 'Even sizes',
    keywords: 'equal balanced fair share',
    sentence: '{people} must be spread evenly over {groups} to within {spread}',
    fields: { people: some('people', { all: 'People' }), groups: allGroups, spread: number(1) },
    scale: people,
  },
  mix: {
    title: 'A balanced mix',
    keywords: 'diverse gender department position tag',
    sentence: 'Those with {tag} must be spread evenly over {groups} to within {spread}',
    fields: {
      tag: each('tags', { all: 'each tag', prefix: 'the tag ' }),
      groups: allGroups,
      spread: number(1),
    },
    scale: people,
  },
  balance: {
    title: 'Equal strength',
    keywords: 'balanced fair teams skill rating level score',
    sentence: 'The total scores of {groups} must differ by at most {spread}',
    fields: { groups: allGroups, spread: number(1) },
    scale: quantity('point'),
  },
  score: {
    title: 'A limit on scores',
    keywords: 'skill rating level age weight sum mean',
    sentence: '{group} must have {measure} score of {bound} {amount}',
    fields: { group: eachGroup, measure: option('a total', 'an average'), bound, amount: number(0) },
    scale: quantity('point'),
  },
  together: {
    title: 'Together',
    keywords: 'couple family pair same table sits with',
    sentence: '{people} must be together {rounds}',
    fields: { people: picked, rounds: everyRound },
    scale: quantity('pair'),
  },
  apart: {
    title: 'Apart',
    keywords: 'separate different tables split enemies pair',
    sentence: '{people} must be in different groups {rounds}',
    fields: { people: picked, rounds: everyRound },
    scale: people,
  },
  separate: {
    title: 'Two sides apart',
    keywords: 'separate sets families tags avoid',
    sentence: '{people} must not share a group with {others} {rounds}',
    fields: {
      people: picked,
      others: some('people', { all: 'anyone else', joiner: 'or' }),
      rounds: everyRound,
    },
    scale: quantity('pair'),
  },
  company: {
    title: 'With one of several',
    keywords: 'together buddy mentor carer alone',
    sentence: '{person} must be with {bound} {amount} of {others}',
    fields: {
      person: { ...everyone, startsWithOne: true },
      bound,
      amount: number(1),
      others: some('people', { all: 'the others' }),
    },
    scale: overRounds(people),
  },
  friends: {
    title: 'With all friends',
    keywords: 'together acquainted knows pairs as many as possible',
    sentence: '{person} must be with each of their friends',
    fields: { person: { ...everyone, startsWithOne: true } },
    scale: overRounds(quantity('friend')),
  },
  friend: {
    title: 'With some friends',
    keywords: 'together acquainted knows alone',
    sentence: '{person} must be with at least {amount} of their friends',
    fields: { person: everyone, amount: number(1) },
    scale: overRounds(headcount('friend')),
  },
  place: {
    title: 'A fixed or forbidden group',
    keywords: 'request host top table only',
    sentence: '{person} must {verb} in {groups} {rounds}',
    fields: {
      person: { ...everyone, startsWithOne: true },
      verb: option('be', 'not be'),
      groups: some('groups', { all: 'any group', joiner: 'or', startsWithOne: true }),
      rounds: everyRound,
    },
  },
  choice: {
    title: 'A top choice',
    keywords: 'ranked preference survey worst fair',
    sentence: '{person} must get one of their first {amount} choice(s)',
    fields: { person: everyone, amount: number(3, 1) },
    scale: overRounds(headcount('rank')),
  },
  meet: {
    title: 'Meeting over the rounds',
    keywords: 'once twice repeat again mingle networking golfers everyone meets',
    sentence: '{people} must meet {others} {bound} {amount} time(s)',
    fields: {
      people: some('people', { all: 'Everyone' }),
      others: some('people', { all: 'each of the others', prefix: 'each of ' }),
      bound,
      amount: number(1),
    },
    scale: headcount('meeting'),
  },
  visits: {
    title: 'Moving between groups',
    keywords: 'rounds rotate stations workshops repeat once',
    sentence: '{person} must be in {group} {bound} {amount} time(s)',
    fields: { person: everyone, group: each('groups', { all: 'each group' }), bound, amount: number(1) },
    scale: headcount('round'),
  },
  limit: {
    title: 'The size of a group',
    sentence: '{group} must have {bound} {amount} member(s)',
    fields: { group: one('groups'), bound, amount: number(1) },
    implied: true,
    scale: people,
  },
  avoid: {
    title: 'Someone to avoid',
    sentence: '{first} must be apart from {person}',
    fields: { first: one('people'), person: each('people', { all: 'everyone' }) },
    implied: true,
  },
}
