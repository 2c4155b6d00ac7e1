import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'

/** The window handles its own keys, as it must in a browser; the menu only shows them. */
export function installMenu(window: BrowserWindow): void {
  const item = (label: string, command: string, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => window.webContents.send('menu', command),
  })
  const line = { type: 'separator' } as const
  const isMac = process.platform === 'darwin'
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('Start page', 'start', 'CmdOrCtrl+T'),
        item('New circuit', 'new-circuit'),
        item('New formula', 'new-logic'),
        item('Open…', 'open', 'CmdOrCtrl+O'),
        item('Check many circuits…', 'new-batch'),
        line,
        item('Save', 'save', 'CmdOrCtrl+S'),
        item('Save as…', 'save-as', 'CmdOrCtrl+Shift+S'),
        item('Close tab', 'close', 'CmdOrCtrl+W'),
        line,
        item('Settings…', 'settings', 'CmdOrCtrl+,'),
        ...(isMac ? [] : [{ role: 'quit' } as const]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo', 'undo', 'CmdOrCtrl+Z'),
        item('Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
        line,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        item('Commands…', 'palette', 'CmdOrCtrl+K'),
        item('Clauses', 'clauses', 'CmdOrCtrl+J'),
        item('Light or dark', 'theme'),
        line,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
    { label: '&Help', submenu: [item('Keyboard shortcuts', 'shortcuts', 'CmdOrCtrl+/'), { role: 'about' }] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
