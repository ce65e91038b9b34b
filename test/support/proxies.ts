// Objects that cannot even be looked at.

export function revoked(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** An object that throws `thrown` on any use. Its handler is a proxy too, which supplies every trap. */
export function throwing(thrown: unknown): object {
  const trap = () => {
    throw thrown;
  };
  return new Proxy({}, new Proxy({}, { get: () => trap }));
}
