// File types, and the reading and writing of documents.
export { isXz } from '../formats/bytes'
export { csvLine } from '../formats/csv-writer'
export {
  baseName,
  extensionOf,
  MAX_FILE_BYTES,
  resolveReference,
  stemOf,
  unpackedName,
  type SourceFile,
} from '../formats/file'
export { isOf, type FileType } from '../formats/file-type'
export { holdsCircuit, isTable, typeNamed, typeOfFile } from '../formats/file-types'
export { gatherNeighbours } from '../formats/neighbours'
export { circuitNamesIn } from '../formats/netlists/verilog/outline'
export { verilogSkeleton } from '../formats/netlists/verilog/skeleton'
export { circuitFormat } from '../formats/own/circuit-format'
export {
  NewerFormatError,
  readJsonDocument,
  writeJsonDocument,
  type JsonFormat,
} from '../formats/own/json-document'
export { puzzleFormat } from '../formats/own/puzzle-format'
export { formatOfFile } from '../formats/recognise'
export { readText } from '../formats/text'
