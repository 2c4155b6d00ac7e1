appId: org.clausework.app
files: [out/main, out/preload, out/renderer]
extraResources:
  - README.md
  - { from: LICENSE, to: licences/clausework.txt }
  - { from: NOTICE.md, to: licences/NOTICE.md }
  - { from: out/main/LICENSES.md, to: licences/engine.md }
  - { from: out/renderer/LICENSES.md, to: licences/window.md }
  - { from: node_modules/minizinc/LICENSE, to: licences/minizinc.txt }
icon: build/icon.png
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true
fileAssociations:
  - { ext: cwc, name: Clausework circuit, mimeType: application/x-clausework-circuit }
  - { ext: cwp, name: Clausework puzzle, mimeType: application/x-clausework-puzzle }
  - { ext: logic, name: Logic formulas, mimeType: text/x-clausework-logic }
extraMetadata: { homepage: 'file:///opt/Clausework/resources/README.md' }
linux: { target: [deb, tar.gz], category: Education, maintainer: The Clausework authors }
deb:
  depends:
    [
      libgtk-3-0,
      libnotify4,
      libnss3,
      libxss1,
      libxtst6,
      xdg-utils,
      libatspi2.0-0,
      libuuid1,
      libsecret-1-0,
      libgbm1,
      libasound2t64 | libasound2,
    ]
win: { target: nsis }
nsis: { perMachine: true }
mac: { target: dmg, category: public.app-category.education }
