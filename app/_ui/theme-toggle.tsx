'use client';
import { Monitor, Moon, Sun } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Segmented } from './segmented';
import { applyTheme, parseTheme, type Theme } from './theme';

const OPTIONS = [
  { value: 'system', name: 'System theme', label: <Monitor size={13} /> },
  { value: 'light', name: 'Light theme', label: <Sun size={13} /> },
  { value: 'dark', name: 'Dark theme', label: <Moon size={13} /> },
] as const;

function watchTheme(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

export function ThemeToggle(): ReactNode {
  const theme = useSyncExternalStore<Theme>(
    watchTheme,
    () => parseTheme(document.documentElement.dataset.theme),
    () => 'system',
  );
  return <Segmented label="Theme" value={theme} options={OPTIONS} onChange={applyTheme} />;
}
