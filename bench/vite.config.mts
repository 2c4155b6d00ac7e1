import { defineConfig } from 'vite'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  build: {
    ssr: true,
    outDir: 'dist/bench',
    rollupOptions: {
      input: ['bench/index.ts', 'bench/optimise/ours.ts'],
      output: { entryFileNames: '[name].mjs' },
    },
  },
})
