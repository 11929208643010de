import { AtlasError, type ErrorCode, type ErrorDetails } from './atlas-error.js';

/** An error loses its class between threads, so a refusal crosses as data. */
export type Answer<Value> =
  | { readonly value: Value }
  | {
      readonly refusal: {
        readonly code: ErrorCode;
        readonly message: string;
        readonly details: ErrorDetails;
      };
    };

export async function answerOf<Value>(work: () => Value | Promise<Value>): Promise<Answer<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof AtlasError)) throw error;
    return { refusal: { code: error.code, message: error.message, details: error.details } };
  }
}

export function valueOrThrow<Value>(answer: Answer<Value>): Value {
  if ('value' in answer) return answer.value;
  throw new AtlasError(answer.refusal.code, answer.refusal.message, answer.refusal.details);
}
