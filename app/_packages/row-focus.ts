// The keyboard moves real focus between the rows' links, so Enter, Tab and screen readers need nothing more.
const ROW = 'tr[data-package]';

export function focusedRow(): HTMLElement | null {
  return document.activeElement?.closest<HTMLElement>(ROW) ?? null;
}

/** From outside the list, either direction leads to the first row. */
export function focusRow(step: 1 | -1): void {
  const current = focusedRow();
  const next = current
    ? step === 1
      ? current.nextElementSibling
      : current.previousElementSibling
    : document.querySelector(ROW);
  next?.querySelector('a')?.focus();
}
