// Where the npm package of MiniZinc is found, which is no part of the bundle.
import { createRequire } from 'node:module'
import { builtPath } from '../built-path'

export const nodeRequire = createRequire(builtPath('main/cli.js'))

export const WASM = 'minizinc/minizinc.wasm'
