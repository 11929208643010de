const MAX_ID = 2 ** 31 - 1;

/** The row that an id from a user names. No row has id 0, so any other text finds nothing. */
export function rowId(id: string): number {
  return /^\d{1,10}$/.test(id) && Number(id) <= MAX_ID ? Number(id) : 0;
}
