import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron'

const CLIPBOARD: MenuItemConstructorOptions[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
]

/**
 * The window handles its own keys, as it must in a browser; the menu only shows them. macOS also sends
 * the menu any of them that the window lets pass, so the window decides what a command does behind a dialog.
 */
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
        item('New truth table', 'new-table'),
        item('New formula', 'new-logic'),
        item('Open…', 'open', 'CmdOrCtrl+O'),
        item('Check many circuits…', 'new-batch'),
        line,
        item('Save', 'save', 'CmdOrCtrl+S'),
        item('Save as…', 'save-as', 'CmdOrCtrl+Shift+S'),
        item('Print…', 'print', 'CmdOrCtrl+P'),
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
        ...CLIPBOARD,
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
        ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
      ],
    },
    // Elsewhere this role would bring Ctrl+W, which closes a tab here.
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      submenu: [
        item('Manual', 'help', 'F1'),
        item('Keyboard shortcuts', 'shortcuts', 'CmdOrCtrl+/'),
        ...(isMac ? [] : [{ role: 'about' } as const]),
      ],
    },
  ]
  // An editor that has a menu of its own, such as the canvas, keeps this event from being sent.
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable || selectionText)
      Menu.buildFromTemplate(isEditable ? CLIPBOARD : [{ role: 'copy' }]).popup({ window })
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
