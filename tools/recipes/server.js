import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

/** Runs `action` with a real Postgres on loopback. It lives in this process, so it cannot outlast a crash. */
export async function withServer(action) {
  const db = await PGlite.create();
  // A client may connect before the server has seen the last one leave.
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  try {
    await server.start();
    await action(db, `postgres://postgres@${server.getServerConn()}/postgres`);
  } catch (error) {
    // A client that was left open crashes the process when the server stops, which would hide this error.
    console.error(error);
    throw error;
  } finally {
    await server.stop();
    await db.close();
  }
}

/** Runs `action` with some environment variables set, and then puts them back. */
export async function withEnvironment(variables, action) {
  const before = Object.keys(variables).map((name) => [name, process.env[name]]);
  Object.assign(process.env, variables);
  try {
    await action();
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}
