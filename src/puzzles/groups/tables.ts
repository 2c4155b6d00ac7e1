import type { Table } from '../form'

const ordinals = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', '1st', '2nd', '3rd']

export const groupsTables: Table[] = [
  {
    key: 'people',
    title: 'People',
    noun: 'person',
    columns: [
      {
        key: 'name',
        title: 'Name',
        type: 'text',
        aliases: ['person', 'guest', 'student', 'pupil', 'player', 'participant', 'full name', 'your name'],
      },
      {
        key: 'tags',
        title: 'Tags',
        type: 'names',
        aliases: ['tag', 'gender', 'department', 'family', 'side', 'role', 'position', 'class'],
        mentions: 'tag',
      },
      {
        key: 'choices',
        title: 'Choices',
        type: 'names',
        aliases: [
          ...['choice', 'preference', 'ranking'],
          ...[...ordinals, '4th', '5th', '6th'].flatMap((nth) => [`${nth} choice`, `${nth} preference`]),
        ],
        mentions: 'group',
        isRanked: true,
        isExtra: true,
      },
      {
        key: 'friends',
        title: 'Friends',
        type: 'names',
        aliases: ['friend', 'knows', 'sit with', 'together with', 'wants to be with'],
        mentions: 'person',
        isExtra: true,
      },
      {
        key: 'avoids',
        title: 'Apart from',
        type: 'names',
        aliases: ['avoid', 'not with', 'keep apart from'],
        mentions: 'person',
        isExtra: true,
      },
      {
        key: 'score',
        title: 'Score',
        type: 'optional number',
        aliases: ['skill', 'rating', 'level', 'strength', 'handicap', 'points'],
        isExtra: true,
      },
    ],
    blank: { tags: [], choices: [], friends: [], avoids: [] },
  },
  {
    key: 'groups',
    title: 'Groups',
    noun: 'group',
    columns: [
      {
        key: 'name',
        title: 'Group',
        type: 'text',
        aliases: ['table', 'team', 'project', 'workshop', 'name'],
      },
      { key: 'least', title: 'At least', type: 'optional number', aliases: ['min', 'minimum'] },
      {
        key: 'most',
        title: 'At most',
        type: 'optional number',
        aliases: ['max', 'maximum', 'seats', 'places', 'capacity', 'size'],
      },
    ],
    blank: {},
  },
]
