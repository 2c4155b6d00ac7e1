import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../support/cli'
import { serve } from '../support/server'

it('works when installed from its packed file, away from the checkout', async () => {
  const folder = scratchFolder()
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8' })
  const packed = run('npm', 'pack', '--silent', resolve('.')).trim().split('\n').at(-1)!
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}')
  run('npm', 'install', '--silent', '--prefer-offline', `./${packed}`)

  const clausework = (...args: string[]) =>
    run(
      'node_modules/.bin/clausework',
      ...args.map((arg) => (arg.includes('/') ? `node_modules/clausework/examples/${arg}` : arg)),
    )
  expect(clausework('count', 'puzzles/eight-queens.cwp')).toBe('92\n')
  expect(clausework('count', 'minizinc/queens.mzn')).toBe('4\n')
  expect(clausework('equiv', 'circuits/adders-32.cwc')).toBe('Equivalent.\n')
  writeFileSync(join(folder, 'a.v'), 'module m(input [1:0] a, output y); assign y = a * a > 3; endmodule')
  expect(clausework('count', 'a.v')).toBe('2\n')

  const { url, stop } = await serve([], join(folder, 'node_modules/clausework/bin/clausework.js'))
  expect(await (await fetch(url).finally(stop)).text()).toContain('<title>Clausework</title>')

  const [, program, output] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(
    readFileSync('docs/library.md', 'utf8'),
  )!
  writeFileSync(join(folder, 'use.js'), program)
  expect(run('node', 'use.js')).toBe(output)
  run(resolve('node_modules/.bin/tsc'), '--noEmit', '--checkJs', '--strict', '--module', 'nodenext', 'use.js')
})
