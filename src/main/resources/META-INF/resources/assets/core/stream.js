// Follows a stream of server-sent events. It is read with fetch because EventSource cannot send a token.
import { send } from './api.js';

const RETRY_MS = 1000;
// The server speaks every ten seconds, so a longer silence is a connection that died unnoticed.
const SILENCE_MS = 30_000;

const banner = document.querySelector('#offline');

/**
 * Passes each message to the listener until the signal fires, reconnecting as often as it takes.
 * Rejects if the server refuses the request itself, as it does for an unknown job.
 */
export async function follow(path, signal, listener) {
  signal.addEventListener('abort', () => (banner.hidden = true));
  while (!signal.aborted) {
    // Browsers allow six connections to a host, so tabs in the background give theirs up.
    if (document.hidden) {
      await new Promise((resolve) =>
        document.addEventListener('visibilitychange', resolve, { once: true }),
      );
      continue;
    }
    const attempt = new AbortController();
    const stop = () => attempt.abort();
    signal.addEventListener('abort', stop, { signal: attempt.signal });
    document.addEventListener('visibilitychange', stop, { signal: attempt.signal });
    try {
      await read(path, attempt, listener);
    } catch (error) {
      if (error.status >= 400 && error.status < 500) {
        banner.hidden = true;
        throw error;
      }
      if (!signal.aborted && !document.hidden) {
        banner.textContent = `${error.status ? error.message : 'The server cannot be reached.'} Reconnecting…`;
        banner.hidden = false;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    } finally {
      stop();
    }
  }
}

async function read(path, attempt, listener) {
  const unlessSilent = (promise) => {
    const timer = setTimeout(() => attempt.abort(), SILENCE_MS);
    return promise.finally(() => clearTimeout(timer));
  };
  const response = await unlessSilent(send('GET', path, { signal: attempt.signal }));
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const { done, value } = await unlessSilent(reader.read());
    if (done) {
      // If the server had a reason, it gives it again as the status of the next request.
      throw new Error('The stream ended.');
    }
    const events = (unfinished + value).split('\n\n');
    unfinished = events.pop();
    for (const event of events.filter((text) => text.startsWith('data:'))) {
      banner.hidden = true;
      listener(JSON.parse(event.slice('data:'.length)));
    }
  }
}
