import { expect, it } from 'vitest'
import { clausework, scratchFile } from '../support/cli'
import { drawnGates, halfAdder } from '../support/marking-samples'
import { circ } from '../support/samples'

const model = () => scratchFile('model.bench', halfAdder('a b sum carry'))

it('marks a class, and counts ports that do not match under the status and exit code of unreadable files', async () => {
  const texts = [halfAdder('A B S C'), halfAdder('a b sum carry', 'OR'), halfAdder('a b s c', 'OR')]
  const args = ['equiv', model(), ...texts.map((text) => scratchFile('mine.bench', text))]
  const [run, plain] = await Promise.all([clausework([...args, '--json']), clausework(args)])
  expect(run.objects()).toMatchObject([
    { status: 'equivalent', pairing: [{ submission: 'C' }, { submission: 'S' }] },
    {
      status: 'different',
      verdicts: { carry: 'different', sum: 'equivalent' },
      repair: 'Change OR carry to AND',
    },
    { status: 'unreadable', portsMatch: false },
    { status: 'different', equivalent: 1, different: 1, unknown: 0, unreadable: 1, mismatched: 1 },
  ])
  expect([run.code, plain.code]).toEqual([2, 2])
  expect(plain.stdout.split('\n').slice(0, -1)).toEqual([
    expect.stringContaining('Ports were paired by search, not by name: C as carry and S as sum.'),
    expect.stringContaining('By output: carry different, sum equivalent.'),
    expect.stringMatching(/: Ports do not match: .*no pairing/),
    '3 files: 1 equivalent, 1 different and 1 whose ports do not match.',
  ])
})

it('marks the circuit that is named after its file, by the rules', async () => {
  const adder = drawnGates(
    'Half Adder',
    ['a', 'b'],
    [
      ['carry', 'AND'],
      ['sum', 'XOR'],
    ],
  )
  const lab = scratchFile(
    'lab.circ',
    circ.file('2.7.1', drawnGates('main', ['a', 'b'], [['y', 'OR']]) + adder),
  )
  expect(await clausework(['equiv', model(), lab])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('ports do not match'),
  })
  expect(
    await clausework([
      'equiv',
      model(),
      `${lab}#half_adder`,
      '--rule',
      'no XOR',
      '--rule',
      'at most 2 gates',
    ]),
  ).toMatchObject({ code: 1, stdout: 'Equivalent.\nBreaks "no XOR": it has 1 XOR gate.\n' })
})

it('marks under an assumption, and lays a fault in it at no door of a submission', async () => {
  const mine = scratchFile('mine.bench', halfAdder('a b sum carry', 'OR'))
  const [agreed, refused] = await Promise.all(
    ['a <-> b', 'c'].map((formula) => clausework(['equiv', model(), mine, '--assume', formula])),
  )
  expect(agreed).toMatchObject({ code: 0, stdout: 'Equivalent where the assumption holds.\n' })
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('in the assumption, there is no input'),
  })
})
