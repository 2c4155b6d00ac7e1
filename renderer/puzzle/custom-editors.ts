// Only here and in `sectionsOf` is a form known by its name. All else is built from what the form declares.
import type { Component } from 'vue'
import type { FormName, PuzzleOf } from '@engine/window/puzzles'
import DataTables from './general/DataTables.vue'
import SyntaxGuide from './general/SyntaxGuide.vue'
import VariableAdvice from './general/VariableAdvice.vue'
import GivensGrid from './GivensGrid.vue'
import GraphEditor from './GraphEditor.vue'
import WeekdayPicker from './roster/WeekdayPicker.vue'

type Place = 'setting' | 'before' | 'after' | 'last' | 'guide'
type Editor<Puzzle> = new () => { $props: { puzzle: Puzzle } }

/**
 * Editors for data that does not fit a table. Each stands among the form's settings, before or after its tables, or
 * last of all. A guide opens beside a formula.
 */
export const customEditors: Partial<Record<FormName, Partial<Record<Place, Component>>>> = {
  colouring: { before: GraphEditor },
  sudoku: { before: GivensGrid },
  roster: { setting: WeekdayPicker },
  general: { after: VariableAdvice, last: DataTables, guide: SyntaxGuide },
} satisfies { [Name in FormName]?: Partial<Record<Place, Editor<PuzzleOf<Name>>>> }
