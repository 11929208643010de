// The rows that leave the store as they are.
export type {
  Benchmark,
  Campaign,
  Claim,
  ClaimKind,
  JobState,
  Moderation,
  Run,
  Suite,
  SuiteMember,
  Token,
} from './generated/client.js';
