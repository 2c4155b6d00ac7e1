import { blankTable } from '@engine/window/analysis'
import { emptyDrawing, type TruthTable } from '@engine/window/circuits'
import { forms, starterOf, type FormName } from '@engine/window/puzzles'
import { Tab } from './tab'
import { useWorkspace } from './workspace'

export function newCircuit(): void {
  useWorkspace().add(new Tab('circuit', 'Circuits.cwc', emptyDrawing()))
}

export function newTable(
  name: string = 'Table',
  table: TruthTable = blankTable(['a', 'b', 'c'], ['y'], 0),
): void {
  useWorkspace().add(new Tab('table', `${name}.truth`, table))
}

export function newPuzzle(form: FormName): void {
  useWorkspace().add(new Tab('puzzle', `${forms[form].title}.cwp`, starterOf(form)))
}

export function newFormula(): void {
  useWorkspace().add(
    new Tab(
      'logic',
      'Formula.logic',
      '# One formula on each line. A line that starts with |= is the goal.\n',
    ),
  )
}

export function newModel(): void {
  useWorkspace().add(
    new Tab('model', 'Model.mzn', 'var 1..3: x;\nvar 1..3: y;\n\nconstraint x < y;\n\nsolve satisfy;\n'),
  )
}

const STARTER = `module half_adder (
  input a, b,
  output sum, carry
);
  assign {carry, sum} = a + b;
endmodule
`

export function newVerilog(name: string = 'Module', text: string = STARTER): Tab<string> {
  return useWorkspace().add(new Tab('verilog', `${name}.v`, text))
}

export function newBatch(): void {
  useWorkspace().add(new Tab('batch', 'Check many', ''))
}
