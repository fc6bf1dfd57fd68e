/** Throws where the platform has no workers. The bundler finds the worker's code through this very expression. */
export function spawnWorker(): Worker {
  return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
}
