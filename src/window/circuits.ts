// Drawings and netlists: their edits, geometry, compiler and simulator.
export { replay } from '../circuit/bounded'
export { portValues } from '../circuit/compare'
export { describeUnchecked } from '../circuit/coverage'
export { compile, locate } from '../circuit/drawing/compile'
export type { Compiled, Instance } from '../circuit/drawing/compiler'
export {
  elementOf,
  pinKey,
  sheetNamed,
  sheetOf,
  wireKey,
  withoutGeometry,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
  type Wire,
} from '../circuit/drawing/drawing'
export type { DrawingFault } from '../circuit/drawing/findings'
export { drawNetlist } from '../circuit/drawing/from-netlist'
export {
  boxAround,
  extentOf,
  GRID,
  isBoxed,
  shapeOf,
  snap,
  turned,
  type Box,
  type Shape,
  type ShapePin,
} from '../circuit/drawing/geometry'
export { questionOf, settingsOf, sidesOf } from '../circuit/drawing/mentions'
export { bitRanges, readNumber } from '../circuit/drawing/parts/common-options'
export type { Option } from '../circuit/drawing/parts/option'
export { partGroups } from '../circuit/drawing/parts/part-type'
export { describePart, isGate, partTypes, pinsOf, titleOf, typeOf } from '../circuit/drawing/parts/parts'
export { bitsOf, directionOf, findByName, portOf, portsOf } from '../circuit/drawing/ports'
export { applyRepair, type Repair } from '../circuit/drawing/repairs'
export { junctionsOf, route, terminalOf } from '../circuit/drawing/routing'
export { inQuotes, outOfQuotes } from '../circuit/formula-names'
export { bitName, namedBits, wideGateKinds, type Netlist, type Port } from '../circuit/netlist'
export { pairPorts, type Pairing } from '../circuit/pairing'
export type { TruthTable } from '../circuit/settings'
export { readBus, resetState, simulate, type Values } from '../circuit/simulate'
export { formulasAsCircuit, tableAsCircuit } from '../circuit/specification'
export { ask, setAssumption, setBound, setFormula, setSignal, setTable } from '../documents/circuit/check'
export {
  addCircuit,
  adopt,
  dismissRemarks,
  emptyDrawing,
  remarkedSheets,
  removeCircuit,
  renameCircuit,
  showCircuit,
} from '../documents/circuit/circuits'
export { copy, paste, type Fragment } from '../documents/circuit/clipboard'
export type { Added } from '../documents/circuit/edit'
export { pairByHand, setMatch } from '../documents/circuit/pairs'
export {
  addPart,
  arrange,
  changePart,
  moveParts,
  remove,
  turnParts,
  type PartChanges,
} from '../documents/circuit/parts'
export { connect } from '../documents/circuit/wires'
