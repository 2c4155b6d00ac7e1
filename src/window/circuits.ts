// Drawings and netlists: their edits, geometry, compiler and simulator.
export { sourceOf as driverOf } from '../circuit/clocking'
export { portValues } from '../circuit/compare'
export { describeUnchecked } from '../circuit/coverage'
export { isCalledBad } from '../circuit/drawing/bad-outputs'
export { compile, locate } from '../circuit/drawing/compile'
export type { Compiled, Instance } from '../circuit/drawing/compiler'
export {
  elementOf,
  pinKey,
  sheetNamed,
  sheetOf,
  wireKey,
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
  GRID,
  isBoxed,
  oriented,
  snap,
  type Box,
  type Shape,
  type ShapePin,
} from '../circuit/drawing/geometry'
export { layOutInColumns } from '../circuit/drawing/layout/columns'
export { logicOf } from '../circuit/drawing/logic'
export { questionOf, settingsOf, sidesOf } from '../circuit/drawing/mentions'
export { bitRanges, readNumber } from '../circuit/drawing/parts/common-options'
export { lampValues, litSegments } from '../circuit/drawing/parts/kinds/displays'
export { faceOf, radix, valueLength, writeValue, type Face } from '../circuit/drawing/parts/looks'
export type { Option, Page } from '../circuit/drawing/parts/option'
export { paletteOf, searchPalette, type PaletteEntry } from '../circuit/drawing/parts/palette'
export {
  describePart,
  holdsState,
  isGate,
  partTypes,
  pinsOf,
  titleOf,
  typeOf,
} from '../circuit/drawing/parts/parts'
export { bitsOf, directionOf, findByName, portOf, portsOf } from '../circuit/drawing/ports'
export { applyRepair, type Repair } from '../circuit/drawing/repairs'
export { routeDrag } from '../circuit/drawing/routing/drag'
export {
  distance,
  isSamePoint,
  nearestOn,
  splitAt,
  squared,
  withoutStraightPoints,
  type Stretch,
} from '../circuit/drawing/routing/paths'
export { place, shiftedBox, type Label, type Placed, type Terminal } from '../circuit/drawing/routing/placed'
export {
  boundsOf,
  routeSheet,
  routingOf,
  terminalsOf,
  type Routing,
} from '../circuit/drawing/routing/route-sheet'
export type { RoutedNet, RoutedWire } from '../circuit/drawing/routing/trace'
export { readRule } from '../circuit/marking/rules'
export { bitName, namedBits, wideGateKinds, type Netlist, type Port } from '../circuit/netlist'
export { pairPorts, type Pairing } from '../circuit/pairing'
export { record, type Recording } from '../circuit/recording'
export type { TruthTable } from '../circuit/settings'
export { readBus, simulate, type Values } from '../circuit/simulate'
export { formulasAsCircuit } from '../circuit/formula-circuit'
export { namesInText } from '../circuit/formula-names'
export { isCompound } from '../circuit/formula-ports'
export { readingOf, type Condition } from '../circuit/formula-readings'
export { tableAsCircuit } from '../circuit/specification'
export { readTable, writeTable } from '../circuit/table-text'
export {
  ask,
  callBad,
  setAssumption,
  setBound,
  setFormula,
  setProperty,
  setSignal,
  setTable,
} from '../documents/circuit/check'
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
export {
  describePin,
  drawWire,
  driverAmong,
  findSplice,
  moveStretch,
  objectionTo,
  reroute,
  splice,
  terminalsIn,
  terminalsJoinedTo,
  wiredPins,
} from '../documents/circuit/drawn-wires'
export type { Added } from '../documents/circuit/edit'
export { extractSubcircuit } from '../documents/circuit/extract'
export { arrange, mirrorParts, moveParts, turnParts } from '../documents/circuit/moves'
export { pairAsDrawn, pairByHand, setMatch } from '../documents/circuit/pairs'
export { addPart, changePart, remove, type PartChanges } from '../documents/circuit/parts'
export { besideReference, withCheck } from '../documents/circuit/submission'
export { disconnect } from '../documents/circuit/wires'
export {
  countedVerdict,
  describeDifference,
  describeOpenStart,
  describeStart,
  describeTests,
  notesOn,
  underLikeliestPairing,
  type Mark,
} from '../problems/marking/mark'
export { countingReset } from '../problems/marking/run-words'
export { explainLapses, isInError, readLevel, type Level } from '../circuit/lapses'
export { inOneModel, OSCILLATION } from '../circuit/timing/together'
export { inverts } from '../circuit/drawing/parts/kinds/tri-state'
