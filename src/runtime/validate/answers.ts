// Asynchronous rules in a view. A draw cannot wait, so it uses the latest answers, and a rule is asked
// again only when its input has changed.
import { findErrors, Unanswered } from "./find.js";
import { isSame, snapshot } from "./snapshot.js";
import type { Errors, Validation } from "./types.js";
import { isPromise } from "./values.js";

/** The latest question to one rule about one path. */
interface Question {
  rule: unknown;
  /** A snapshot. Without one, the rule is asked again. */
  input?: unknown[] | undefined;
  /** The latest answer, which stands until the next arrives, so that a message does not flicker. */
  answer?: [value: unknown] | undefined;
  hasFailed?: boolean;
  /** There is no answer yet about this input. */
  isStale?: boolean | undefined;
}

/** By the path, and by which of its rules it is. */
export type Questions = Map<string, Question>;

export interface Findings {
  errors: Errors;
  pending?: boolean | undefined;
  /** A rule has not answered, or has failed to. */
  isUnsure?: boolean | undefined;
}

/** The errors as far as they are known. `onanswer` is called when there is more to know. */
export function findKnownErrors(
  model: unknown,
  validation: Validation | undefined,
  questions: Questions,
  onanswer: () => void,
): Findings {
  const findings: Findings = { errors: {} };
  const keys = new Set<string>();
  findings.errors = findErrors(model, validation, (run, key, rule, value) => {
    while (keys.has(key)) key += ".";
    keys.add(key);
    let question = questions.get(key);
    const isSameInput = question && isSame(snapshot(value), question.input);
    if (!question || !isSameInput || question.rule !== rule) {
      const result = run(!!question);
      if (!isPromise(result)) {
        questions.delete(key);
        return result;
      }
      // Rules that are written in a view are new on each draw. If each answer of theirs led to a
      // draw, that would never end, so one about the same input does so only if it differs.
      const isStale = !isSameInput || question?.isStale;
      const asked: Question = { answer: question?.answer, rule, input: snapshot(value), isStale };
      const finish = (answer?: [unknown]): void => {
        if (questions.get(key) !== asked) return;
        const isNews = isStale || `${answer}` !== `${asked.answer}`;
        asked.answer = answer;
        asked.hasFailed = !answer;
        asked.isStale = false;
        if (isNews) onanswer();
      };
      result.then(
        (answer) => finish([answer]),
        (error) => finish(void console.error(error)),
      );
      questions.set(key, (question = asked));
    }
    const { answer, isStale, hasFailed } = question;
    findings.pending ||= isStale;
    findings.isUnsure ||= isStale || !answer;
    if (!answer) throw new Unanswered(hasFailed ? "This value could not be checked." : "");
    return answer[0] as never;
  });
  return findings;
}

/** Has every rule asked again, since a server's answer may have changed, or its failure passed. */
export const askAgain = (questions: Questions): void =>
  questions.forEach((question) => (question.input = undefined));
