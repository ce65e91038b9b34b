import type { Range } from '@measurand/time/internal';

/** A protobuf Duration: about 10,000 years each way. */
export const PROTOBUF_DURATIONS: Range = [-315_576_000_000_999_999_999n, 315_576_000_000_999_999_999n];

/** The years 1 to 9999. */
export const FOUR_DIGIT_YEARS: Range = [-62_135_596_800_000_000_000n, 253_402_300_799_999_999_999n];
