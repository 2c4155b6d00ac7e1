import * as z from 'zod'

// Zod would try `eval` when its first schema is made, which the content security policy forbids.
z.config({ jitless: true })
