const kilobytes = 8_000_000;

/**
 * The command that runs Node with `args` for so many seconds of processor time, in 8 GB of memory.
 * The operating system sets both limits, since TypeScript 7 is a native child of Node, which neither
 * the heap limit nor a signal to Node stops. macOS refuses the one on memory, and Windows has neither.
 */
export function limitedNode(seconds: number, args: string[]): [command: string, args: string[]] {
  if (process.platform === 'win32') return [process.execPath, args];
  const script = `ulimit -t ${seconds}; ulimit -v ${kilobytes} 2>/dev/null; exec "$@"`;
  return ['sh', ['-c', script, 'sh', process.execPath, ...args]];
}
