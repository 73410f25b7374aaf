// Runs before each test file. Files share a worker, so that jsdom, Babel and Pug load only once.
import { vi } from "vitest";

// The project's own modules hold state, such as the warnings given so far. Each file gets new ones.
vi.resetModules();
vi.restoreAllMocks();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
vi.useRealTimers();
globalThis.document?.body.replaceChildren();
