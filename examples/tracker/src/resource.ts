import { messageOf } from "./api";

/** Something that is loading, has loaded, or has failed to. */
export interface Resource<Value> {
  value?: Value;
  error?: string;
  load(): Promise<void>;
}

export function resource<Value>(get: () => Promise<Value>): Resource<Value> {
  const state: Resource<Value> = {
    async load() {
      state.error = undefined;
      try {
        state.value = await get();
      } catch (error) {
        state.error = messageOf(error);
      }
    },
  };
  void state.load();
  return state;
}
