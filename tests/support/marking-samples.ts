import { circ } from './samples'

/** A half adder under the given names: two inputs, the sum and the carry. */
export function halfAdder(names: string, carryGate = 'AND') {
  const [a, b, sum, carry] = names.split(' ')
  return `INPUT(${a})\nINPUT(${b})\nOUTPUT(${carry})\nOUTPUT(${sum})\n${sum} = XOR(${a}, ${b})\n${carry} = ${carryGate}(${a}, ${b})\n`
}

/** A circuit of Logisim with a gate for each output, from the top down. Each reads both inputs. */
export function drawnGates(name: string, inputs: string[], outputs: [label: string, gate: string][]) {
  const tunnel = (input: number, x: number, y: number) => circ.part(0, 'Tunnel', x, y, { label: `t${input}` })
  return circ.circuit(
    name,
    ...inputs.flatMap((label, i) => [circ.input(label, 20, 100 + 100 * i), tunnel(i, 20, 100 + 100 * i)]),
    ...outputs.flatMap(([label, gate], i) => {
      const [left, y] = [gate === 'XOR' || gate === 'NAND' ? 160 : 170, 100 + 100 * i]
      return [
        circ.part(1, `${gate} Gate`, 200, y, { size: 30, inputs: 2 }),
        tunnel(0, left, y - 10),
        tunnel(1, left, y + 10),
        circ.output(label, 200, y),
      ]
    }),
  )
}
