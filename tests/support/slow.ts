/** The options of a test that takes seconds. `npm test` leaves it to `npm run test:slow`. */
export const SLOW = { tags: ["slow"] };
