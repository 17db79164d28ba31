import '@fontsource-variable/inter/wght.css';
import './globals.css';
import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { parseTheme, THEME_COOKIE } from '@/app/_ui/theme';
import { Toaster } from '@/app/_ui/toast';

export const metadata: Metadata = {
  title: { default: 'Shimboard', template: '%s · Shimboard' },
  description: 'The state of a move from React Native CLI to Expo',
  icons: { icon: { url: '/icon.svg', type: 'image/svg+xml' } },
  robots: { index: false },
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang="en" data-theme={theme}>
      <body>
        {children}
        <Toaster />
      </body>
    </html>
  );
}
