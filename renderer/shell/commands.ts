import { forms, type FormName } from '@engine/window/puzzles'
import { closeTab, openFiles, saveTab } from './files'
import { host } from './host'
import { newBatch, newCircuit, newFormula, newModel, newPuzzle, newTable, newVerilog } from './new-documents'
import { print } from './printing'
import { isDark } from './theme'
import { undo } from './typing'
import { useWorkspace } from './workspace'

export interface Command {
  label: string
  /** Pressed together with Ctrl, or ⌘ on a Mac. */
  keys?: string
  /** Pressed alone. */
  functionKey?: string
  run(): unknown
}

export const MODIFIER = /Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl+'

export const shortcutOf = ({ keys, functionKey }: Command): string | undefined =>
  keys ? MODIFIER + keys : functionKey

/** By the names that the native menu uses. */
export function useCommands(): Record<string, Command> {
  const workspace = useWorkspace()
  function switchTab(step: number): void {
    const all = [undefined, ...workspace.tabs]
    workspace.active = all.at((all.indexOf(workspace.active) + step) % all.length)
  }
  const puzzles = (Object.keys(forms) as FormName[]).map((form) => [
    `new-${form}`,
    { label: `New puzzle: ${forms[form].title}`, run: () => newPuzzle(form) },
  ])
  return {
    open: { label: 'Open…', keys: 'O', run: async () => openFiles(await host.chooseFiles()) },
    save: { label: 'Save', keys: 'S', run: () => workspace.active && saveTab(workspace.active) },
    'save-as': {
      label: 'Save as…',
      keys: 'Shift+S',
      run: () => workspace.active && saveTab(workspace.active, true),
    },
    print: { label: 'Print…', keys: 'P', run: () => print() },
    close: {
      label: 'Close tab',
      keys: 'W',
      run: () => workspace.active && closeTab(workspace.active),
    },
    undo: { label: 'Undo', keys: 'Z', run: () => workspace.active && undo(workspace.active) },
    redo: { label: 'Redo', keys: 'Shift+Z', run: () => workspace.active?.redo() },
    clauses: {
      label: 'Show or hide the clauses',
      keys: 'J',
      run: () => (workspace.showsClauses = !workspace.showsClauses),
    },
    start: { label: 'Start page', keys: 'T', run: () => (workspace.active = undefined) },
    next: { label: 'Next tab', keys: 'PageDown', run: () => switchTab(1) },
    previous: { label: 'Previous tab', keys: 'PageUp', run: () => switchTab(-1) },
    'new-circuit': { label: 'New circuit', run: newCircuit },
    'new-table': { label: 'New truth table, with its Karnaugh map', run: () => newTable() },
    'new-logic': { label: 'New formula', run: newFormula },
    'new-model': { label: 'New MiniZinc model', run: newModel },
    'new-verilog': { label: 'New Verilog module', run: () => newVerilog() },
    ...Object.fromEntries(puzzles),
    'new-batch': { label: 'Check many circuits', run: newBatch },
    theme: { label: 'Switch between light and dark', run: () => (isDark.value = !isDark.value) },
    settings: { label: 'Settings', keys: ',', run: () => (workspace.dialog = 'settings') },
    help: {
      label: 'Help: show or hide the manual',
      functionKey: 'F1',
      run: () => (workspace.showsManual = !workspace.showsManual),
    },
    shortcuts: { label: 'Keyboard shortcuts', keys: '/', run: () => (workspace.dialog = 'shortcuts') },
    palette: { label: 'Commands', keys: 'K', run: () => (workspace.dialog = 'palette') },
  }
}

export function commandFor(
  commands: Record<string, Command>,
  { ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent,
): Command | undefined {
  if (altKey) return undefined
  if (!(ctrlKey || metaKey))
    return Object.values(commands).find(({ functionKey }) => functionKey && functionKey === key)
  const pressed = `${shiftKey && key !== '/' ? 'shift+' : ''}${key}`.toLowerCase()
  return pressed === 'y'
    ? commands.redo
    : Object.values(commands).find(({ keys }) => keys?.toLowerCase() === pressed)
}
