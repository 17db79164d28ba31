/** One client of a server, with its own cookies and token. It follows no redirects. */
export function visitor(url: string, headers: Record<string, string> = {}) {
  const cookies = new Map<string, string>();
  async function send(method: string, path: string, body?: unknown, extra: Record<string, string> = {}) {
    const response = await fetch(new URL(path, url), {
      method,
      redirect: 'manual',
      headers: { ...headers, ...extra, cookie: [...cookies].map((pair) => pair.join('=')).join('; ') },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)!;
      if (value) cookies.set(name!, value);
      else cookies.delete(name!);
    }
    const text = await response.text();
    const json = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, json };
  }
  return { send, cookies, get: (path: string) => send('GET', path) };
}

export type Visitor = ReturnType<typeof visitor>;
