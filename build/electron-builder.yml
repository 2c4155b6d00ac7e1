appId: org.clausework.app
files: [out/main, out/preload, out/renderer, LICENSE, NOTICE.md]
extraResources: [NOTICE.md]
icon: build/icon.png
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
fileAssociations:
  - { ext: cwc, name: Clausework circuit, mimeType: application/x-clausework-circuit }
  - { ext: cwp, name: Clausework puzzle, mimeType: application/x-clausework-puzzle }
  - { ext: logic, name: Logic formulas, mimeType: text/x-clausework-logic }
linux: { target: [AppImage, tar.gz], category: Education }
win: { target: nsis }
mac: { target: dmg, category: public.app-category.education }
