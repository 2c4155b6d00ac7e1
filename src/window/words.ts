// Faults, and the wording of numbers and lists.
export { describeFault, InputError, toFault, type Fault } from '../fault'
export { counted, formatNumber, listed, listedBriefly, roundedDown } from '../words'
