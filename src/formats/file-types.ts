// Every type of file that Clausework opens. Dialogs, messages and file associations follow from this table.
import { extensionOf } from './file'
import { isOf, type Family, type FileType } from './file-type'

const dimacsReader: FileType<'clauses'>['reader'] = async () =>
  (await import('./dimacs-reader')).readClauseFile
const tableReader: FileType<'puzzle'>['reader'] = async () =>
  (await import('./spreadsheet/puzzle-sheet')).readPuzzleSheet
const aigerReader: FileType<'netlist'>['reader'] = async () =>
  (await import('./netlists/aiger-reader')).readAiger
const verilog: Pick<FileType<'netlist'>, 'reader' | 'gatherer'> = {
  reader: async () => (await import('./netlists/verilog/reader')).readVerilog,
  gatherer: async () => (await import('./netlists/verilog/project')).gatherVerilog,
}

/** The short entry, for a type that is only read. */
function readable<Name extends 'clauses' | 'puzzle' | 'drawing' | 'netlist'>(
  family: Name,
  extension: string,
  title: string,
  reader: FileType<Name>['reader'],
): FileType {
  return { family, extension, title, reader } as FileType
}

export const fileTypes: readonly FileType[] = [
  {
    extension: 'cnf',
    title: 'DIMACS clauses',
    family: 'clauses',
    mark: /^[ \t]*p[ \t]+cnf\s/im,
    reader: dimacsReader,
    writer: async () => (await import('./dimacs-writer')).dimacsText,
  },
  readable('clauses', 'dimacs', 'DIMACS clauses', dimacsReader),
  {
    extension: 'wcnf',
    title: 'MaxSAT clauses',
    family: 'maxsat',
    mark: /^[ \t]*(p[ \t]+wcnf\s|h[ \t]+-?\d)/im,
  },
  {
    extension: 'cwp',
    title: 'Clausework puzzle',
    family: 'puzzle',
    mimeType: 'application/x-clausework-puzzle',
    mark: /"format"\s*:\s*"clausework[- .]puzzle/,
    reader: async () => (await import('./own/puzzle-document')).readPuzzleDocument,
    writer: async () => (await import('./own/puzzle-document')).writePuzzleDocument,
  },
  {
    extension: 'col',
    title: 'DIMACS graph',
    family: 'puzzle',
    mark: /^[ \t]*p[ \t]+(edges?|col)\s/im,
    reader: async () => (await import('./graph-reader')).readGraph,
  },
  readable('puzzle', 'sm', 'PSPLIB project', async () => (await import('./psplib-reader')).readProject),
  readable('puzzle', 'sdk', 'Sudoku', async () => (await import('./sudoku-reader')).readSudoku),
  readable('puzzle', 'ctt', 'ITC-2007 timetable', async () => (await import('./ctt/reader')).readCtt),
  { extension: 'csv', title: 'Comma-separated table', family: 'puzzle', isTable: true, reader: tableReader },
  { extension: 'tsv', title: 'Tab-separated table', family: 'puzzle', isTable: true, reader: tableReader },
  { extension: 'xlsx', title: 'Excel workbook', family: 'puzzle', isTable: true, reader: tableReader },
  readable(
    'puzzle',
    'jobshop',
    'OR-Library job shop',
    async () => (await import('./jobshop-reader')).readJobShop,
  ),
  {
    extension: 'shifts',
    title: 'Shift scheduling instance',
    family: 'puzzle',
    mark: /^[ \t]*SECTION_HORIZON[ \t,]*(#.*)?$/im,
    goesByMark: true,
    reader: async () => (await import('./shift-scheduling/reader')).readShiftScheduling,
  },
  {
    extension: 'mzn',
    title: 'MiniZinc model',
    family: 'minizinc',
    references: /\binclude\s+"([^"\n]+)"/g,
    writer: async () => (await import('./minizinc-writer')).writePuzzleAsMiniZinc,
  },
  { extension: 'fzn', title: 'FlatZinc model', family: 'flatzinc' },
  { extension: 'dzn', title: 'MiniZinc data', family: 'data' },
  { extension: 'json', title: 'JSON data', family: 'data' },
  {
    extension: 'logic',
    title: 'Logic formulas',
    family: 'logic',
    mimeType: 'text/x-clausework-logic',
    writer: async () => (await import('./logic-writer')).writeLogic,
  },
  { extension: 'truth', title: 'Truth table', family: 'table' },
  {
    extension: 'cwc',
    title: 'Clausework circuit',
    family: 'drawing',
    mimeType: 'application/x-clausework-circuit',
    mark: /"format"\s*:\s*"clausework[- .]circuit/,
    reader: async () => (await import('./own/circuit-document')).readCircuitDocument,
    writer: async () => (await import('./own/circuit-document')).writeCircuitDocument,
  },
  {
    extension: 'circ',
    title: 'Logisim circuit',
    family: 'drawing',
    references: /<lib\b[^>]*\bdesc="file#([^"]+)"/g,
    reader: async () => (await import('./drawn/logisim-reader')).readLogisim,
  },
  {
    extension: 'dig',
    title: 'Digital circuit',
    family: 'drawing',
    isOneCircuit: true,
    // Subcircuits, and the files that fill a ROM.
    references: /(?:<elementName>|>lastDataFile<\/string>\s*<\w+>(?:[^<]*[\\/])?)([^<\\/]+\.(?:dig|hex))</g,
    reader: async () => (await import('./drawn/digital-reader')).readDigital,
  },
  {
    extension: 'bench',
    title: 'ISCAS netlist',
    family: 'netlist',
    reader: async () => (await import('./netlists/bench-reader')).readBench,
    writer: async () => (await import('./netlists/writers')).writeBench,
  },
  {
    extension: 'blif',
    title: 'BLIF netlist',
    family: 'netlist',
    reader: async () => (await import('./netlists/blif-reader')).readBlif,
    writer: async () => (await import('./netlists/writers')).writeBlif,
  },
  {
    extension: 'v',
    title: 'Verilog',
    family: 'netlist',
    ...verilog,
    writer: async () => (await import('./netlists/writers')).writeVerilog,
  },
  { extension: 'sv', title: 'SystemVerilog', family: 'netlist', ...verilog },
  {
    extension: 'aag',
    title: 'AIGER text',
    family: 'netlist',
    mark: /^aag \d/,
    reader: aigerReader,
    writer: async () => (await import('./netlists/writers')).writeTextAiger,
  },
  {
    extension: 'aig',
    title: 'AIGER binary',
    family: 'netlist',
    mark: /^aig \d/,
    reader: aigerReader,
    writer: async () => (await import('./netlists/writers')).writeBinaryAiger,
  },
]

export const typeNamed = (extension: string): FileType | undefined =>
  fileTypes.find((type) => type.extension === extension)

export const typeOfFile = (path: string): FileType | undefined => typeNamed(extensionOf(path))

export const typesOf = <Among extends Family>(...families: Among[]): FileType<Among>[] =>
  fileTypes.filter((type) => isOf(type, ...families))

export const extensionsOf = (types: readonly FileType[]): string[] => types.map(({ extension }) => extension)

export const holdsCircuit = (path: string): boolean => isOf(typeOfFile(path), 'drawing', 'netlist')

export function isTable(path: string): boolean {
  const type = typeOfFile(path)
  return isOf(type, 'puzzle') && type.isTable === true
}
