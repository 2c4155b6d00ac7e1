// The smallest circuit and the reachable states, as their jobs give them.
export { describeReach, rowsOf, type StateTable } from '../circuit/states/state-table'
export { gateKinds, type Kind } from '../circuit/synthesis/chain'
export {
  describeGateCount,
  describeGates,
  netlistOfGates,
  type GateList,
} from '../circuit/synthesis/gate-list'
