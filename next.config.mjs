import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url));

/** @type {import('next').NextConfig} */
export default {
  output: 'standalone',
  outputFileTracingRoot: root,
  // Image optimisation is off, and its native code would tie the package to one platform.
  outputFileTracingExcludes: {
    '*': ['**/node_modules/{sharp,@img}/**', '**/node_modules/@next/safe-image-optimization-*/**'],
  },
  images: { unoptimized: true },
  // Streamed metadata can arrive after its page, which blanks the tab's title during a refresh.
  htmlLimitedBots: /./,
  poweredByHeader: false,
  devIndicators: false,
  // `npm run dev` prints this address, and Next would give it no hot reloading, without which no page hydrates.
  allowedDevOrigins: ['127.0.0.1'],
  // `npm run typecheck` does this once for the whole tree.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root },
  experimental: { optimizePackageImports: ['radix-ui'] },
};
