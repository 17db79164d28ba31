import clsx from 'clsx';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding } from '@/lib/status/finding';

type Severity = Finding['severity'];

const LOOKS = {
  error: { icon: CircleAlert, label: 'Error', text: 'text-danger', box: 'border-danger/25 bg-danger-soft' },
  warning: { icon: TriangleAlert, label: 'Warning', text: 'text-warning', box: 'border-warning/25 bg-warning-soft' },
  info: { icon: Info, label: 'Note', text: 'text-muted', box: 'bg-subtle' },
};

export function SeverityIcon({ severity, className }: { severity: Severity; className?: string }): ReactNode {
  const { icon: Icon, label, text } = LOOKS[severity];
  return <Icon size={14} role="img" aria-hidden={false} aria-label={label} className={clsx(text, className)} />;
}

interface NoticeProps {
  severity?: Severity;
  title?: ReactNode;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ severity = 'info', title, action, className, children }: NoticeProps): ReactNode {
  return (
    <div className={clsx('flex items-start gap-2.5 rounded-lg border px-3 py-2.5', LOOKS[severity].box, className)}>
      <SeverityIcon severity={severity} className="mt-[3px]" />
      <div className="min-w-0 flex-1 wrap-anywhere">
        {title && <p className="font-medium">{title}</p>}
        {children}
      </div>
      {action}
    </div>
  );
}
