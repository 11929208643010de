/** `npm start` passes on the Ctrl-C that the terminal has already sent, so a second signal this soon is the same one. */
const SAME_SIGNAL_MS = 1000;

/** Resolves at Ctrl-C or a request to end. A later one quits at once. */
export function interruption(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    const onSignal = (): void => {
      firstAt ??= Date.now();
      if (Date.now() - firstAt > SAME_SIGNAL_MS) process.exit(130);
      resolve();
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, onSignal);
  });
}
