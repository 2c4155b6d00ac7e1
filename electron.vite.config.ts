import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const paths = { alias: { '@engine': resolve('src'), '@examples': resolve('examples') } }

/** Each bundle lists the packages in it, with their licences' texts. */
const license = { fileName: 'LICENSES.md' }

const main = {
  resolve: paths,
  build: {
    // The command line runs these files on plain Node, which may be older than Electron's.
    target: 'node18',
    license,
    rollupOptions: {
      input: {
        desktop: resolve('main/desktop/index.ts'),
        cli: resolve('main/cli/index.ts'),
        worker: resolve('main/pool/worker.ts'),
        library: resolve('src/index.ts'),
        minizinc: resolve('main/minizinc/compiler-thread.ts'),
        solver: resolve('main/pool/solver-thread.ts'),
        yosys: resolve('main/yosys/yosys-thread.ts'),
      },
      // Chunks lie beside the entries, so that `__dirname` is the same in all of them.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
}

const preload = {
  resolve: paths,
  build: { rollupOptions: { input: resolve('preload/index.ts') } },
}

const renderer = {
  root: 'renderer',
  resolve: paths,
  plugins: [vue()],
  worker: { format: 'es' as const },
  build: {
    target: 'chrome114',
    minify: true,
    license,
    // Inlined assets would need `data:` in the content security policy.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4096,
    rollupOptions: { input: resolve('renderer/index.html') },
  },
}

export default defineConfig(({ mode }) => (mode === 'cli' ? { main } : { main, preload, renderer }))
