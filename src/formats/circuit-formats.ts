/** The extensions of the files that hold a circuit. Their readers are in `circuit-files.ts`. */
export const netlistFormats = ['bench', 'blif', 'v', 'aag', 'aig']
export const circuitFormats = ['cwc', 'circ', 'dig', ...netlistFormats]
