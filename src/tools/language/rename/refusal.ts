import path from "node:path";
import { lineAndColumn, type Span } from "../../../diagnostics/span.js";

/** Why a rename cannot be complete. The editor shows the message. */
export class Refusal extends Error {}

export const lineIn = (file: string | undefined, line: number): string =>
  `${path.basename(file ?? "")}:${line}`;

export const placeOf = (span: Span): string => lineIn(span.file.path, lineAndColumn(span).line);
