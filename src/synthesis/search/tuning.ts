export const TUNING = {
  temperature: 0.2,
  raise: 0.015,
  pathRaise: 0.05,
  decay: 0.0002,
  turnMoves: 30_000,
};
