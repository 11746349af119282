/** The options of a test that is among the slowest. `npm test` leaves it to `npm run test:slow`. */
export const SLOW = { tags: ["slow"] };
