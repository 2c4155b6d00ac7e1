import { useDark } from '@vueuse/core'

/** Follows the system until the user chooses. */
export const isDark = useDark({ storageKey: 'clausework-theme', disableTransition: false })
