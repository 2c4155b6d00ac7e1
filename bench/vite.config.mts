import { defineConfig } from 'vite'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  build: {
    ssr: 'bench/index.ts',
    outDir: 'dist/bench',
    rollupOptions: { output: { entryFileNames: 'index.mjs' } },
  },
})
