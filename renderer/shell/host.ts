import type { Host } from '../../preload/host'
import { browserHost } from './browser-host'

export const host: Host = (window as { clauseworkHost?: Host }).clauseworkHost ?? browserHost()
