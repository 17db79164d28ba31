import { GUARD_HEADERS } from './request-headers';
import { currentAccess } from './runtime';

/** The origin to put in links that are handed to others. */
export function publicOrigin(request: Headers): string {
  return currentAccess().settings.publicUrl ?? request.get(GUARD_HEADERS.origin)!;
}
