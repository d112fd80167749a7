/** For what takes a pass over a whole trace, which is too slow to do at every step. */
export function remembered<Result extends object, Value>(workOut: (result: Result) => Value): typeof workOut {
  const known = new WeakMap<Result, Value>();
  return (result) => {
    if (!known.has(result)) known.set(result, workOut(result));
    return known.get(result) as Value;
  };
}
