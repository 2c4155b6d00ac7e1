// The one place where the window knows a form by its name. All else is built from what the form declares.
import type { Component } from 'vue'
import type { FormName, PuzzleOf } from '@engine/window/puzzles'
import AvailabilityGrid from './AvailabilityGrid.vue'
import GivensGrid from './GivensGrid.vue'
import GraphEditor from './GraphEditor.vue'

type Editor<Puzzle> = new () => { $props: { puzzle: Puzzle } }

/** Editors for data that does not fit a table. Each stands before or after the form's tables. */
export const customEditors: Partial<Record<FormName, { before?: Component; after?: Component }>> = {
  colouring: { before: GraphEditor },
  sudoku: { before: GivensGrid },
  roster: { after: AvailabilityGrid },
} satisfies { [Name in FormName]?: Partial<Record<'before' | 'after', Editor<PuzzleOf<Name>>>> }
