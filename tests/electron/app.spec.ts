// Packages the app and drives it in real Electron. ELECTRON_DIST names a runtime to use in place of a download.
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, expect, test, type ElectronApplication } from '@playwright/test'
import { course } from '../support/course'
import { choose, command, goTo, headline, press, settled } from '../support/window'

const scratch = mkdtempSync(join(tmpdir(), 'clausework-'))
const running = new Set<ElectronApplication>()
let profile = ''

test.beforeAll(() => {
  test.setTimeout(240_000)
  const runtime = process.env.ELECTRON_DIST
  const chosen = runtime
    ? [
        `-c.electronDist=${runtime}`,
        `-c.electronVersion=${readFileSync(join(runtime, 'version'), 'utf8').trim()}`,
      ]
    : []
  // Playwright gets in through the inspector, which a release build shuts.
  const settings = ['-c.electronFuses.enableNodeCliInspectArguments=true', `-c.directories.output=${scratch}`]
  execFileSync('npx', [
    'electron-builder',
    '--linux',
    'dir',
    '--config',
    'build/electron-builder.ts',
    ...chosen,
    ...settings,
  ])
})
test.beforeEach(() => void (profile = mkdtempSync(join(scratch, 'profile-'))))
test.afterEach(() => Promise.all([...running].map(kill)))
test.afterAll(() => rmSync(scratch, { recursive: true, force: true }))

async function launch(...files: string[]) {
  const args = [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), `--user-data-dir=${profile}`, ...files]
  const app = await _electron.launch({ executablePath: join(scratch, 'linux-unpacked/clausework'), args })
  running.add(app)
  const page = await app.firstWindow()
  // The module that Playwright itself passes to `evaluate` is empty in a packaged app.
  const electron = await app.evaluateHandle(() => process.mainModule!.require('electron'))
  return { app, page, electron }
}

async function kill(app: ElectronApplication) {
  running.delete(app)
  const closed = app.waitForEvent('close')
  app.process().kill('SIGKILL')
  await closed
}

function copyOfExample(path: string) {
  const copy = join(profile, path.split('/')[1])
  copyFileSync(join('examples', path), copy)
  return copy
}

test('saves a page for each class as a PDF, in landscape', async () => {
  const { page, electron } = await launch(copyOfExample('puzzles/school-week.cwp'))
  const path = join(profile, 'classes.pdf')
  await electron.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ filePath })),
    path,
  )
  await settled(page)
  await choose(page, 'Export', 'A page for each group as PDF')
  await expect.poll(() => existsAndHolds(path, '%%EOF')).toBe(true)
  const sizes = [...readFileSync(path, 'latin1').matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g)]
  expect(sizes.map(([, width, height]) => Number(width) > Number(height))).toEqual([true, true])
})

test('writes more solutions to a file than the window lists', async () => {
  const source = join(profile, 'free.cnf')
  writeFileSync(source, 'p cnf 18 0\n')
  const { page, electron } = await launch(source)
  const path = join(profile, 'all.csv')
  await electron.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ filePath })),
    path,
  )
  await press(page, 'Count')
  await choose(page, 'Export', 'Every model as CSV')
  await expect(page.getByRole('log')).toContainText('Wrote all 262,144 models to all.csv')
  expect(new Set(readFileSync(path, 'utf8').trim().split('\n')).size).toBe(1 + 2 ** 18)
})

test('solves circuits, puzzles, MiniZinc models and Verilog in its workers', async () => {
  const { page } = await launch(copyOfExample('circuits/buggy-alu.cwc'))
  await expect(headline(page)).toContainText('These differ on 175 of 1,024 inputs')
  await page.getByRole('button', { name: 'Tidy up' }).first().click()
  await expect(page.getByRole('img', { name: 'unsaved' })).toBeVisible()
  await command(page, 'Example: Eight queens')
  await press(page, 'Find all')
  await expect(headline(page)).toContainText('92 solutions, all found')
  await command(page, 'Example: Packing')
  await expect(headline(page)).toContainText('Proved best: 21')
  await expect(page.locator('.view-lines')).toContainText('var set of Item')
  await command(page, 'New Verilog module')
  await page.locator('.monaco-editor:visible').click()
  await page.keyboard.press('Control+a')
  await page.keyboard.insertText('module m(input a, output reg y); always @* y = a; endmodule')
  await expect(headline(page)).toContainText('It has 1 input and 1 output')
})

test('keeps the window in its sandbox', async () => {
  const { electron, page } = await launch()
  await page.getByRole('heading', { level: 1 }).waitFor()
  const secret = join(profile, 'secret.logic')
  writeFileSync(secret, 'p')
  await electron.evaluate(
    ({ dialog }) => void (dialog.showSaveDialog = async () => ({ canceled: true, filePath: '' })),
  )
  const seen = await page.evaluate(async (path) => {
    const host = window.clauseworkHost
    return {
      node: typeof require + typeof process,
      popup: window.open('app://clausework/'),
      file: await fetch(`file://${path}`).catch(() => 'refused'),
      unchosen: await host.desktop.openRecent(path),
      overwritten: await host.save({ name: 'x', content: 'q', place: { path, digest: '' } }),
      misshapen: await host.save({ name: 1 }).catch(() => 'refused'),
    }
  }, secret)
  expect(seen).toEqual({
    node: 'undefinedundefined',
    popup: null,
    file: 'refused',
    unchosen: [],
    overwritten: undefined,
    misshapen: 'refused',
  })
  expect(readFileSync(secret, 'utf8')).toBe('p')
})

test('asks before overwriting a file that something else has changed', async () => {
  const path = copyOfExample('puzzles/eight-queens.cwp')
  const { electron, page } = await launch(path)
  await page.getByLabel('Board size').fill('5')
  await press(page, 'Save')
  await expect.poll(() => JSON.parse(readFileSync(path, 'utf8')).size).toBe(5)
  writeFileSync(path, 'changed elsewhere')
  const asked = electron.evaluate(
    ({ dialog }) =>
      new Promise(
        (tell) => (dialog.showMessageBox = async (_, { message }) => (tell(message), { response: 2 })),
      ),
  )
  await page.getByLabel('Board size').fill('6')
  await press(page, 'Save')
  expect(await asked).toContain('changed by something else')
  expect(readFileSync(path, 'utf8')).toBe('changed elsewhere')
})

test('reads a library outside the folder of a circuit only once the user agrees', async () => {
  const { top, work } = course(profile)
  const { electron, page } = await launch()
  function openAnswering(response: number) {
    const asked = electron.evaluate(
      ({ dialog }, { filePaths, response }) => {
        dialog.showOpenDialog = async () => ({ filePaths })
        return new Promise(
          (tell) => (dialog.showMessageBox = async (_, { detail }) => (tell(detail), { response })),
        )
      },
      { filePaths: [join(work, 'a.circ')], response },
    )
    return press(page, 'Open').then(() => asked)
  }
  expect(await openAnswering(1)).toBe(join(top, 'both.circ'))
  await expect(headline(page)).toContainText('it needs ../both.circ')
  await openAnswering(0)
  await expect(headline(page)).toContainText('y is 1 on 1 of 4 inputs')
})

test('loses nothing when it is killed while saving', async () => {
  const rounds = Number(process.env.KILLS ?? 3)
  test.setTimeout(60_000 * rounds)
  const path = copyOfExample('puzzles/ward-roster.cwp')
  const { people } = JSON.parse(readFileSync(path, 'utf8'))
  const session = join(profile, 'session.json')
  for (let round = 0; round <= rounds; round++) {
    const { app, page } = await launch(path)
    const title = page.getByLabel('Title')
    await expect(title).toHaveValue(round === 0 ? 'A week on the ward' : `round ${round - 1}`)
    await title.fill(`round ${round}`)
    await expect.poll(() => existsAndHolds(session, `round ${round}`), { intervals: [20] }).toBe(true)
    await page.evaluate(
      () => void setInterval(() => document.querySelector<HTMLElement>('[aria-label=Save]')?.click(), 15),
    )
    await page.waitForTimeout((37 * round) % 120)
    await kill(app)
    expect(JSON.parse(readFileSync(path, 'utf8')).people).toEqual(people)
  }
})

function existsAndHolds(path: string, text: string) {
  try {
    return readFileSync(path, 'utf8').includes(text)
  } catch {
    return false
  }
}

test('comes back with its work, paused, when the window crashes during a solve', async () => {
  const { electron, page } = await launch(copyOfExample('puzzles/eight-queens.cwp'))
  await page.getByLabel('Board size').fill('30')
  await press(page, 'Count')
  await page.getByRole('button', { name: 'Stop' }).waitFor()
  await expect.poll(() => existsAndHolds(join(profile, 'session.json'), 'busy')).toBe(true)
  const size = await electron.evaluate(async ({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    const reloaded = new Promise((done) => webContents.once('did-finish-load', done))
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await reloaded
    for (;;) {
      const shown = await webContents.executeJavaScript('document.body.innerText')
      if (shown.includes('Paused'))
        return webContents.executeJavaScript('document.querySelector(`[aria-label="Board size"]`).value')
    }
  })
  expect(size).toBe('30')
})

test('follows a file and its data when something else changes them', async () => {
  const [model, data] = ['top.mzn', 'top.dzn'].map((name) => join(profile, name))
  writeFileSync(model, 'int: n;\nvar 1..n: x;\nsolve maximize x;\n')
  writeFileSync(data, 'n = 3;')
  const { page } = await launch(model, data)
  await press(page, 'Use with top.mzn')
  await expect(headline(page)).toContainText('Proved best: 3')
  writeFileSync(data, 'n = 5;')
  writeFileSync(model, 'int: n;\nvar 1..n: x;\nsolve maximize 2 * x;\n')
  await page.evaluate(() => dispatchEvent(new Event('focus')))
  await expect(headline(page)).toContainText('Proved best: 10')
})

test('sets a damaged session aside, and still keeps what is being typed when it quits', async () => {
  writeFileSync(join(profile, 'session.json'), '{"format": "clausework-sess')
  const first = await launch(copyOfExample('puzzles/ward-roster.cwp'))
  await expect(first.page.getByRole('alert')).toContainText(join(profile, 'damaged'))
  await goTo(first.page, 'People')
  await first.page.getByLabel('Name of person 1', { exact: true }).fill('Ada')
  const question = await first.electron.evaluate(
    ({ BrowserWindow, dialog }) =>
      new Promise((tell) => {
        dialog.showMessageBox = async (_, { detail }) => (tell(detail), { response: 0 })
        BrowserWindow.getAllWindows()[0].close()
      }),
  )
  expect(question).toContain('It will be here again')
  await first.app.waitForEvent('close')
  running.delete(first.app)
  const { page } = await launch()
  await goTo(page, 'People')
  await expect(page.getByLabel('Name of person 1', { exact: true })).toHaveValue('Ada')
  await expect(headline(page)).toContainText('Proved best')
})

test('brings back a large tab from its file', async () => {
  const path = join(profile, 'large.dzn')
  writeFileSync(path, `n = 7;\n${`% ${'x'.repeat(999)}\n`.repeat(14_000)}`)
  const first = await launch(path)
  await expect.poll(() => existsAndHolds(join(profile, 'session.json'), 'large.dzn')).toBe(true)
  await kill(first.app)
  await expect((await launch()).page.locator('.view-lines')).toContainText('n = 7')
})

test('opens the frozen settings and session, and leaves newer ones untouched', async () => {
  mkdirSync(profile, { recursive: true })
  for (const name of ['settings', 'session'])
    copyFileSync(`tests/fixtures/version-1/${name}.json`, join(profile, `${name}.json`))
  const first = await launch()
  await expect(headline(first.page)).toContainText('Valid')
  expect(
    await first.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds().width),
  ).toBe(1111)
  await kill(first.app)

  const newer = (name: string) => `{"format":"clausework-${name}","version":2}`
  for (const name of ['settings', 'session']) writeFileSync(join(profile, `${name}.json`), newer(name))
  const { page } = await launch(copyOfExample('logic/spies.logic'))
  await expect(page.getByRole('alert').filter({ hasText: 'newer Clausework' })).toHaveCount(2)
  await expect(headline(page)).toContainText('The goal follows')
  for (const name of ['settings', 'session'])
    expect(readFileSync(join(profile, `${name}.json`), 'utf8')).toBe(newer(name))
})

const clickMenu = (electron, menu: string, label: string) =>
  electron.evaluate(
    ({ BrowserWindow, Menu }, labels) => {
      const [window] = BrowserWindow.getAllWindows()
      const { submenu } = Menu.getApplicationMenu().items.find((item) => item.label.includes(labels[0]))
      submenu.items.find((item) => item.label === labels[1]).click(undefined, window, window.webContents)
    },
    [menu, label],
  )

test('copies from the text editor by the Edit menu, and pastes by a right click', async () => {
  const path = join(profile, 'a.logic')
  writeFileSync(path, 'rain')
  const { electron, page } = await launch(path)
  await page.locator('.view-lines').getByText('rain').dblclick()
  await clickMenu(electron, 'Edit', 'Copy')
  await expect.poll(() => electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('rain')
  await electron.evaluate(({ clipboard }) => clipboard.writeText('snow'))
  await page.locator('.view-lines').getByText('rain').click({ button: 'right' })
  // The menu ignores the mouse for a moment, lest the click that opened it choose something.
  await page.getByRole('menuitem', { name: 'Paste' }).click({ delay: 200 })
  await expect(page.locator('.view-lines')).toHaveText('snow')
})

test('does nothing behind a dialog, and adds the extension that Save as was not given', async () => {
  const { electron, page } = await launch(copyOfExample('puzzles/eight-queens.cwp'))
  await page.getByLabel('Board size').fill('5')
  await press(page, 'Settings')
  await clickMenu(electron, 'Edit', 'Undo')
  await clickMenu(electron, 'File', 'Close tab')
  await press(page, 'Close')
  await expect(page.getByRole('dialog')).toHaveCount(0)

  mkdirSync(join(profile, 'elsewhere'))
  const bare = join(profile, 'elsewhere', 'five')
  await electron.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ filePath })),
    bare,
  )
  await clickMenu(electron, 'File', 'Save as…')
  await expect.poll(() => existsAndHolds(`${bare}.cwp`, '"size": 5')).toBe(true)
  const offered = electron.evaluate(
    ({ dialog }) =>
      new Promise(
        (tell) =>
          (dialog.showOpenDialog = async (_, { defaultPath }) => (tell(defaultPath), { filePaths: [] })),
      ),
  )
  await press(page, 'Open')
  expect(await offered).toBe(join(profile, 'elsewhere'))
})

test('shows its window when it is given a path that leads through a file', async () => {
  const { page } = await launch(join(copyOfExample('logic/spies.logic'), 'inside.logic'))
  await expect(page.getByRole('alert')).toContainText('inside.logic: cannot be read')
})
