import type { Configuration } from 'electron-builder'
import { fileTypes } from '../src/formats/file-types'

export default {
  appId: 'org.clausework.app',
  files: ['out/main', 'out/preload', 'out/renderer'],
  // Yosys is an ES module that reads its own files, which not every Electron can do from the archive.
  asarUnpack: ['node_modules/@yowasp/yosys/**'],
  extraResources: [
    'README.md',
    { from: 'LICENSE', to: 'licences/clausework.txt' },
    { from: 'NOTICE.md', to: 'licences/NOTICE.md' },
    { from: 'out/main/LICENSES.md', to: 'licences/engine.md' },
    { from: 'out/renderer/LICENSES.md', to: 'licences/window.md' },
    { from: 'node_modules/minizinc/LICENSE', to: 'licences/minizinc.txt' },
  ],
  icon: 'build/icon.png',
  npmRebuild: false,
  publish: null,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    // Flipping a fuse breaks the signature, and macOS kills an app whose signature is broken.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: fileTypes.flatMap(({ extension, title, mimeType }) =>
    mimeType ? { ext: extension, name: title, mimeType } : [],
  ),
  // A .deb must name a home page, and the project has none but its manual.
  extraMetadata: { homepage: 'file:///opt/Clausework/resources/README.md' },
  // No AppImage: it cannot install the AppArmor profile that the sandbox needs on Ubuntu 24.04, and so runs without one.
  linux: {
    target: ['deb', 'tar.gz'],
    syncDesktopName: true,
    category: 'Education',
    maintainer: 'The Clausework authors',
  },
  deb: {
    // electron-builder's own list, and the last two, without which the app does not start on a bare system.
    depends: [
      'libgtk-3-0',
      'libnotify4',
      'libnss3',
      'libxss1',
      'libxtst6',
      'xdg-utils',
      'libatspi2.0-0',
      'libuuid1',
      'libsecret-1-0',
      'libgbm1',
      'libasound2t64 | libasound2',
    ],
  },
  win: { target: 'nsis' },
  // File associations are written only by an installer for all users.
  nsis: { perMachine: true },
  mac: { target: 'dmg', category: 'public.app-category.education' },
} satisfies Configuration
