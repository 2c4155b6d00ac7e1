// A worker takes as long to start as the commands take to load, so it is started first.
import { pool } from './ask'

pool.warmUp()
void import('./program')
