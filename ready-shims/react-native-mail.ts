import * as Composer from 'expo-mail-composer';
import { Platform } from 'react-native';

interface Mail {
  subject?: string;
  recipients?: string[];
  ccRecipients?: string[];
  bccRecipients?: string[];
  body?: string;
  isHTML?: boolean;
  attachments?: { path?: string; uri?: string }[];
}

/** The old package's types leave out the null that it gave for "no error". */
type Callback = (error: string, event?: string) => void;
const NO_ERROR = null as unknown as string;

function uriOf({ path = '', uri }: { path?: string; uri?: string }): string {
  return uri ?? (path.startsWith('/') ? `file://${path.split('/').map(encodeURIComponent).join('/')}` : path);
}

async function compose({ isHTML = false, attachments = [], ...mail }: Mail): Promise<Parameters<Callback> | null> {
  if (!(await Composer.isAvailableAsync())) return ['not_available'];
  const { status } = await Composer.composeAsync({ ...mail, isHtml: isHTML, attachments: attachments.map(uriOf) });
  // Android does not tell what became of the mail, so the old package called back only on an error.
  return Platform.OS === 'android' ? null : [NO_ERROR, status];
}

export default {
  mail(mail: Mail, callback: Callback): void {
    compose(mail).then(
      (outcome) => outcome && callback(...outcome),
      () => callback('error'),
    );
  },
};
