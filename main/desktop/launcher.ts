// How the desktop app tells the command line that started it that it is up, so that a later crash is not
// taken for a failure to start.
export const LAUNCHER_VARIABLE = 'CLAUSEWORK_LAUNCHER'
export const WINDOW_SHOWN = 'clausework: the window is shown'
