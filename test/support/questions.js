/** Lets every promise that can settle do so. */
export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A stand-in for a server, whose answers a test gives in any order. */
export function questions() {
  const asked = [];
  const open = [];
  return {
    asked,
    ask(value) {
      asked.push(value);
      return new Promise((resolve, reject) => open.push({ resolve, reject }));
    },
    answer: (index, value) => (open.at(index).resolve(value), tick()),
    fail: (index, error) => (open.at(index).reject(error), tick()),
  };
}
